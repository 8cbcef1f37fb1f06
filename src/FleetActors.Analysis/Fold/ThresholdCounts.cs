namespace FleetActors.Analysis;

/// <summary>How many spans last at least 30, 40 ... 90 seconds, as in the paper's tables.</summary>
internal sealed class ThresholdCounts
{
    public static readonly int[] Seconds = [30, 40, 50, 60, 70, 80, 90];

    private readonly long[] counts = new long[Seconds.Length];

    public void Add(SimTime span)
    {
        for (var i = 0; i < Seconds.Length && span.Micros >= Seconds[i] * 1_000_000L; i++)
        {
            counts[i]++;
        }
    }

    public void Absorb(ThresholdCounts other) => Counts.Add(counts, other.counts);

    public OrderedDictionary<int, long> BySeconds() => new(Seconds.Zip(counts, KeyValuePair.Create));
}
