namespace FleetActors.Engine;

/// <summary>A run on the actors, in this process alone.</summary>
internal sealed class ActorSimulation : ISimulation
{
    private readonly ActorSystem system;
    private readonly Node node;
    private readonly EventLog log = new();
    private bool advanced;

    public ActorSimulation(Scenario scenario, int threads)
        : this(scenario, new Threading(threads))
    {
    }

    public ActorSimulation(Scenario scenario, Threading threading)
    {
        var world = new World(scenario);
        system = ActorSystem.Create("fleet", AkkaSettings.Engine);
        node = new Node(world, host => system.ActorOf(RegionActor.Props, $"region-{host.Region.Index}").Tell(host), threading);
        node.Post(World.FirstMessage);
        Opening.Describe(world, log);
    }

    public Stride Advance(SimTime until)
    {
        if (advanced)
        {
            log.Clear();
        }

        advanced = true;
        node.Advance(until);
        log.Drain(node.Logs);
        return new Stride(log.Events, node.Next);
    }

    /// <summary>Does not wait, because stopping the actors of a large grid takes seconds and they hold nothing to flush.</summary>
    public void Dispose()
    {
        node.Dispose();
        _ = Task.Run(system.Terminate);
    }
}
