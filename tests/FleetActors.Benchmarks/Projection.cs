namespace FleetActors.Benchmarks;

/// <summary>Projects larger clusters from the work and the bytes in each window, and the measured cost of a barrier.</summary>
internal static class Projection
{
    /// <summary>Assumed, for writing, sending and reading a byte.</summary>
    private const double SecondsPerByte = 5e-9;

    private static readonly string[] Sparse = ["duration=2h", "region-size=12", "signal-latency=100ms"];

    public static IEnumerable<Figure> Measure(Fleetsim fleetsim)
    {
        var runs = Nodes.OnOneAndTwo(fleetsim, "--journal none " + string.Join(' ', Sparse.Select(key => $"--set {key}")));
        var barrier = (runs[1].Median(run => run["wall_s"]) - runs[0].Median(run => run["wall_s"])) / Profile(null, Sparse).Windows;
        yield return new("barrier between 2 nodes on loopback, ms a window", 1e3 * barrier);

        // 64 regions, so that each of 64 nodes has one.
        var large = Profile("large", ["traffic=reserved", "duration=15m", "region-size=25"]);
        var basis = $"{large.Windows:N0} windows of {1e3 * large.Seconds / large.Windows:N2} ms";
        yield return new("serial share of large with reserved traffic, %", 100 * large.CoordinatorSeconds / large.Seconds, basis);
        foreach (var split in large.Splits)
        {
            // Each node writes to every other. Half of the measured barrier is taken to be that work, and half to be delay.
            var network = (large.Windows * barrier * split.Nodes / 2) + (SecondsPerByte * split.Bytes / split.Nodes);
            var seconds = split.CriticalSeconds + network;
            yield return new(
                $"projected speed-up on {split.Nodes} nodes", large.Seconds / seconds,
                $"{large.Seconds / split.CriticalSeconds:N1} with a free network; {split.Bytes / 1e3 / large.Windows:N1} KB a window");
        }
    }

    private static WindowProfile Profile(string? name, string[] keys) =>
        new(ScenarioLoader.Load(name, new ScenarioOverrides { Sets = keys }).Scenario, 2, 8, 64);
}
