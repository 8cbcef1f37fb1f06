namespace FleetActors.Journal;

/// <summary>What is left of a run, in whatever state a crash left its journal.</summary>
/// <param name="Good">The sound rows from the start. Null if not even the header is among them.</param>
/// <param name="Damage">What is wrong with the row after those, if there is one.</param>
internal sealed record JournalSurvey(JournalExtent? Good, string? Damage)
{
    public static JournalSurvey Of(JournalPlace place)
    {
        using var table = new JournalTable(place);
        JournalExtent? good = null;
        try
        {
            if (JournalReader.ReadHeader(table, place) is not null)
            {
                good = JournalExtent.Header;
                foreach (var row in table.After(good.Rows))
                {
                    good = good.With(row);
                }
            }

            return new JournalSurvey(good, null);
        }
        catch (InvalidDataException e)
        {
            return new JournalSurvey(good, e.Message);
        }
    }
}
