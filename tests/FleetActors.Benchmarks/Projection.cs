namespace FleetActors.Benchmarks;

/// <summary>Projects larger clusters from the work and the bytes in each window, and from what a second node was seen to cost.</summary>
internal static class Projection
{
    /// <summary>Assumed, for writing, sending and reading a byte.</summary>
    private const double SecondsPerByte = 5e-9;

    /// <param name="onOne">Measured seconds on one node. The profile's times are scaled to add up to this.</param>
    public static IEnumerable<Figure> Of(WindowProfile profile, double onOne, double onTwo)
    {
        double Working(Split split) => split.CriticalSeconds * onOne / profile.Seconds;
        double Sending(Split split) => SecondsPerByte * split.Bytes / split.Nodes;

        var barriers = onTwo - Working(profile.Splits[0]) - Sending(profile.Splits[0]);
        var basis = $"{profile.Windows:N0} windows of {1e3 * onOne / profile.Windows:N2} ms";
        yield return new("the coordinator's share of the work, %", 100 * profile.CoordinatorSeconds / profile.Seconds, basis);
        yield return new("barrier between 2 nodes, ms a window", 1e3 * barriers / profile.Windows);
        foreach (var split in profile.Splits)
        {
            // Each node writes to every other. Half of a barrier between two is taken to be that work, and half to be delay.
            yield return new(
                $"projected speed-up on {split.Nodes} nodes", onOne / (Working(split) + Sending(split) + (barriers * split.Nodes / 2)),
                $"{onOne / Working(split):N1} with a free network; {split.Bytes / 1e3 / profile.Windows:N1} KB a window");
        }
    }
}
