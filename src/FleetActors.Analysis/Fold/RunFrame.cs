namespace FleetActors.Analysis;

/// <summary>What a summary needs to know of a run beside its events.</summary>
/// <param name="Clock">The time of day at time 0, by which the hours of the clock begin.</param>
/// <param name="Starts">When each of its segments begins: time 0, and the time of each fork.</param>
internal sealed record RunFrame(SimTime Clock, SimTime[] Starts)
{
    public static RunFrame Of(Scenario scenario) => new(scenario.Clock, []);

    public static RunFrame Of(Segment[] segments) => new(segments[^1].Scenario.Clock, Array.ConvertAll(segments, segment => segment.From));
}
