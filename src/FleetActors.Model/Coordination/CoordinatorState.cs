namespace FleetActors.Model;

[MemoryPackable]
internal sealed partial class CoordinatorState : EntityState
{
    public required LedgerState Ledger { get; init; }

    public required DemandState Demand { get; init; }

    public required RandomStream PolicyDraws { get; init; }

    public required Dictionary<Cell, int> WorkstationLoads { get; init; }

    public JobQueueState Jobs { get; set; } = new();

    public FreeRobotsState FreeRobots { get; set; } = new();

    public int Unserved { get; set; }

    public bool CheckIsDue { get; set; }

    public bool Finished { get; set; }

    public static CoordinatorState Initial(World world) => new()
    {
        // The first message bears the coordinator's first number.
        Sent = 1,
        Ledger = LedgerState.Initial(world),
        Demand = DemandState.Initial(world.Scenario.Seed),
        PolicyDraws = RandomStream.Named(world.Scenario.Seed, "policy"),
        WorkstationLoads = world.Grid.Workstations.ToDictionary(at => at, _ => 0),
    };
}
