namespace FleetActors.Journal;

/// <summary>A journal cannot be read on. The message says where, and gives the remedy.</summary>
/// <param name="resumable">False if the rows have their checksums, so that resume would keep them.</param>
internal sealed class DamagedJournalException(string problem, bool resumable = true) : Exception(
    $"{problem} Restore it, or {(resumable ? "let fleetsim resume simulate the rest again" : "try the release that wrote it")}.");
