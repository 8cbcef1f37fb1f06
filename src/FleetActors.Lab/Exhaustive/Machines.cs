using MemoryPack;

namespace FleetActors.Lab;

/// <summary>What an entity in one state does with one letter.</summary>
/// <param name="Error">What it threw instead.</param>
internal sealed record Reaction(int State, Envelope[] Letters, SimEvent[] Events, string? Error = null);

/// <summary>The real entities with the clock stopped. Each state meets each letter once, and the reaction is remembered.</summary>
internal sealed class Machines : Outbox
{
    private readonly Catalog<byte> states = new();
    private readonly Dictionary<(int State, int Letter, int Bin), Reaction> reactions = [];
    private readonly List<Envelope> posted = [];
    private readonly World[] asking;
    private readonly Fault? fault;

    /// <param name="fault">Must depend on the letter alone, because reactions are remembered.</param>
    public Machines(Scenario scenario, int requests, Fault? fault)
        : base(new World(Asking(scenario, new BinId(1), requests)))
    {
        this.fault = fault;
        asking = [World, .. Enumerable.Range(1, scenario.Bins.Count).Select(bin => new World(Asking(scenario, new BinId(bin), requests)))];
        EntityId[] entities =
        [
            EntityId.Coordinator,
            .. scenario.Grid.Stacks.Select(EntityId.Stack),
            .. Enumerable.Range(0, scenario.Robots.Count).Select(robot => EntityId.Robot(new RobotId(robot))),
            .. scenario.Grid.Workstations.Select(EntityId.Workstation),
        ];
        Mail = new Mail(entities);
        Initial = [.. entities.Select(id => NumberOf(World.Create(id).State))];
    }

    public Mail Mail { get; }

    /// <summary>The state of each entity, the coordinator first.</summary>
    public int[] Initial { get; }

    /// <summary>The placements that the policy has made, which show how much of it the search has reached.</summary>
    public SortedSet<PlacementRule> Rules { get; } = [];

    /// <param name="bin">For an arrival, the bin that it asks for.</param>
    public Reaction React(int state, Envelope letter, BinId bin = default)
    {
        if (!reactions.TryGetValue((state, letter.Number, bin.Value), out var reaction))
        {
            reactions[(state, letter.Number, bin.Value)] = reaction = Handle(asking[bin.Value], state, letter.Message, SimTime.Zero);
        }

        return reaction;
    }

    /// <summary>Whether the coordinator would call the run finished, if the duration ended now.</summary>
    public bool Finishes(int coordinator) =>
        Handle(World, coordinator, Wake.Up, World.Scenario.Duration).Events.Any(e => e.Kind == EventKind.Finished);

    protected override void Post(in Letter letter)
    {
        // The end of the duration is no choice: the search tries it wherever the warehouse falls quiet.
        if (letter.To != EntityId.Coordinator || letter.Message is not Wake)
        {
            posted.AddRange((fault?.Invoke(letter) ?? [letter]).Select(Mail.Seal));
        }
    }

    /// <summary>An arrival reads only its own line of the list, so one list for each bin stands for every sequence of bins.</summary>
    private static Scenario Asking(Scenario scenario, BinId bin, int requests) => scenario with
    {
        Demand = scenario.Demand with { Backlog = null, Orders = [.. Enumerable.Repeat(new Order(default, bin), requests)] },
    };

    private Reaction Handle(World world, int state, Message message, SimTime now)
    {
        var entity = world.Revive(MemoryPackSerializer.Deserialize<EntityState>(states[state])!);
        Now = now;
        posted.Clear();
        Log.Clear();
        try
        {
            Deliver(message, entity);
        }
        catch (Exception broken) when (broken is not OutOfMemoryException)
        {
            return new Reaction(state, [], [], $"{entity.State.Id} fails on a {message.GetType().Name} message. {broken.Message}");
        }

        Rules.UnionWith(Log.Events.Where(e => e.Kind == EventKind.Decided).Select(e => (PlacementRule)e.Tag));
        return new Reaction(NumberOf(entity.State), [.. posted], [.. Log.Events]);
    }

    private int NumberOf(EntityState state)
    {
        History.Forget(state);
        return states.NumberOf(MemoryPackSerializer.Serialize(state));
    }
}
