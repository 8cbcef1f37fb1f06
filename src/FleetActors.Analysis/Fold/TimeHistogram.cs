using System.Numerics;

namespace FleetActors.Analysis;

/// <summary>
/// Spans of time in fixed memory. The mean and the maximum are exact. A percentile is the longest span seen in the bucket
/// of its nearest rank: a time that really occurred, never below the exact percentile and less than 0.1% above it.
/// </summary>
internal sealed class TimeHistogram
{
    private const int FineBits = 10;

    private readonly (long Count, long Longest)[] buckets = new (long, long)[(64 - FineBits) << FineBits];
    private Int128 totalMicros;
    private long count;

    public void Add(SimTime span)
    {
        Invariant.Holds(span >= SimTime.Zero, "no part of a request takes negative time");
        var shift = Math.Max(0, BitOperations.Log2((ulong)span.Micros) - FineBits);
        ref var bucket = ref buckets[(shift << FineBits) + (span.Micros >> shift)];
        bucket = (bucket.Count + 1, Math.Max(bucket.Longest, span.Micros));
        totalMicros += span.Micros;
        count++;
    }

    public Spread ToSpread() =>
        new(Ratio.Of((double)totalMicros, count * 1e6), Percentile(50), Percentile(95), Percentile(100));

    private double Percentile(int percent)
    {
        var (rank, index) = (((count * percent) + 99) / 100, 0);
        while ((rank -= buckets[index].Count) > 0)
        {
            index++;
        }

        return new SimTime(buckets[index].Longest).Seconds;
    }
}
