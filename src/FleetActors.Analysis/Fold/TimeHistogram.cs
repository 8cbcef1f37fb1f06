using System.Numerics;
using System.Runtime.InteropServices;

namespace FleetActors.Analysis;

/// <summary>
/// Spans of time in bounded memory. The mean and the maximum are exact. A percentile is the longest span seen in the bucket
/// of its nearest rank: a time that really occurred, never below the exact percentile and less than 0.1% above it.
/// </summary>
internal sealed class TimeHistogram
{
    private const int FineBits = 10;

    private readonly Dictionary<long, (long Count, long Longest)> buckets = [];
    private Int128 totalMicros;
    private long count;

    public void Add(SimTime span)
    {
        Invariant.Holds(span >= SimTime.Zero, "no part of a request takes negative time");
        var shift = Math.Max(0, BitOperations.Log2((ulong)span.Micros) - FineBits);
        ref var bucket = ref CollectionsMarshal.GetValueRefOrAddDefault(buckets, (shift << FineBits) + (span.Micros >> shift), out _);
        bucket = (bucket.Count + 1, Math.Max(bucket.Longest, span.Micros));
        totalMicros += span.Micros;
        count++;
    }

    public Spread ToSpread()
    {
        (long Count, long Longest)[] rising = [.. buckets.Values.OrderBy(bucket => bucket.Longest)];
        return new(Ratio.Of((double)totalMicros, count * 1e6), Percentile(rising, 50), Percentile(rising, 95), Percentile(rising, 100));
    }

    private double Percentile((long Count, long Longest)[] rising, int percent)
    {
        var rank = ((count * percent) + 99) / 100;
        return new SimTime(Array.Find(rising, bucket => (rank -= bucket.Count) <= 0).Longest).Seconds;
    }
}
