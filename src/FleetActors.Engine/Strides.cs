using System.Diagnostics;

namespace FleetActors.Engine;

/// <summary>
/// A whole run as a series of strides, each simulated while the one before is being consumed. Where the strides end
/// depends on the clock, and changes no event.
/// </summary>
internal static class Strides
{
    private const double EventsEach = 20_000;
    private const double SecondsEach = 0.25;

    /// <summary>A stride's events are valid until the next one is asked for.</summary>
    public static IEnumerable<Stride> Of(ISimulation simulation)
    {
        var (length, copy) = (SimTime.FromSeconds(1), Array.Empty<SimEvent>());
        Task<Stride> Begin(SimTime from) => Task.Run(() =>
        {
            var start = Stopwatch.GetTimestamp();
            var stride = simulation.Advance(SimTime.Min(SimTime.Never, from + length));
            var growth = Math.Min(EventsEach / (stride.Events.Count + 1), SecondsEach / Stopwatch.GetElapsedTime(start).TotalSeconds);
            length = new SimTime((long)Math.Clamp(length.Micros * Math.Clamp(growth, 0.25, 2), 1, SimTime.FromHours(4).Micros));
            return stride;
        });

        var ahead = Begin(SimTime.Zero);
        try
        {
            for (var next = SimTime.Zero; next < SimTime.Never;)
            {
                var stride = ahead.GetAwaiter().GetResult();
                copy = copy.Length < stride.Events.Count ? new SimEvent[stride.Events.Count * 5 / 4] : copy;
                stride.Events.CopyTo(copy);
                next = stride.Next;
                ahead = next < SimTime.Never ? Begin(next) : ahead;
                yield return stride with { Events = new ArraySegment<SimEvent>(copy, 0, stride.Events.Count) };
            }
        }
        finally
        {
            // The simulation must be still before its owner disposes of it.
            Task.WaitAny(ahead);
        }
    }
}
