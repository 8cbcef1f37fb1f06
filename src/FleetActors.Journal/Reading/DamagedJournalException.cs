namespace FleetActors.Journal;

/// <summary>A journal cannot be read on. The message says where, and gives the remedy.</summary>
internal sealed class DamagedJournalException(string problem)
    : Exception($"{problem} Restore it, or let fleetsim resume simulate the rest again.");
