using FleetActors.Engine;

namespace FleetActors.Tests;

public class DeterminismTests
{
    [Theory]
    [InlineData("Lcp", 32, 1, 0.001)]
    [InlineData("Lcp", 4, 1, 0.001)]
    [InlineData("Lcp", 4, 2, 0.1)]
    [InlineData("Delayed", 1, 3, 2)]
    [InlineData("Immediate", 5, 2, 0.000001)]
    public void The_actors_give_the_direct_drivers_events(string policy, int regionSize, int threads, double latency)
    {
        var scenario = Warehouse.Paper with
        {
            Policy = Enum.Parse<PolicyKind>(policy),
            SignalLatency = SimTime.FromSeconds(latency),
            Demand = Warehouse.Paper.Demand with { Backlog = 30 },
        };

        using var engine = new LocalEngine(new Threading(threads, AlwaysShare: true));

        Assert.Equal(scenario.RunToEnd().Events.Comparable(), engine.Events((0, scenario with { RegionSize = regionSize })));
    }
}
