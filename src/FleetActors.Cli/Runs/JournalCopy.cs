namespace FleetActors.Cli;

/// <summary>A journal is never cut short. To go back, its earlier part is copied to a new one.</summary>
internal static class JournalCopy
{
    /// <returns>All that the new journal holds.</returns>
    public static JournalExtent ForFork(JournalReader parent, SimTime at, Chapter[] chapters, JournalPlace place) =>
        Write(place, Lineage.HeaderOf(chapters), parent.Rows(JournalExtent.Header), at);

    /// <returns>All that the new journal holds.</returns>
    public static JournalExtent OfGoodRows(JournalPlace damaged, JournalExtent good, JournalPlace place)
    {
        using var source = new JournalReader(damaged);
        return Write(place, source.Header, source.Rows(JournalExtent.Header).Take((int)good.Rows - 1), SimTime.Never);
    }

    private static JournalExtent Write(JournalPlace place, RunHeader header, IEnumerable<(Journal.Row, JournalExtent)> rows, SimTime before)
    {
        using (var writer = new JournalWriter(place, header))
        {
            writer.Copy(rows, before);
            writer.Close(RunEnding.Missing);
        }

        return JournalSurvey.Of(place) is { Good: { } stored, Damage: null } ? stored
            : throw new IOException($"The journal {place.Name} cannot be read back.");
    }
}
