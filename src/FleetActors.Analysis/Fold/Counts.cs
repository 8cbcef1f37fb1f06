namespace FleetActors.Analysis;

internal static class Counts
{
    /// <summary>Whole numbers, so that the order in which runs are pooled cannot matter.</summary>
    public static void Add(long[] totals, long[] more)
    {
        for (var i = 0; i < totals.Length; i++)
        {
            totals[i] += more[i];
        }
    }
}
