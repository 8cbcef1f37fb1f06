namespace FleetActors.Model;

/// <summary>The entities in a plain loop, with no actors, regions or windows. The engine must agree with it.</summary>
internal sealed class DirectSimulation : Outbox, ISimulation
{
    private readonly Calendar calendar = new();
    private readonly Dictionary<int, Entity> entities = [];
    private readonly Fault? fault;
    private bool opened;

    public DirectSimulation(Scenario scenario, Fault? fault = null)
        : base(new World(scenario))
    {
        this.fault = fault;
        calendar.Add(World.FirstMessage);
    }

    public Stride Advance(SimTime until)
    {
        Log.Clear();
        if (!opened)
        {
            Opening.Describe(World, Log);
            opened = true;
        }

        while (calendar.Next < until)
        {
            var letter = calendar.Take();
            Now = letter.At;
            if (!entities.TryGetValue(letter.To.Value, out var entity))
            {
                entities[letter.To.Value] = entity = World.Create(letter.To);
            }

            Deliver(letter.Message, entity);
        }

        return new Stride(Log.Events, calendar.Next);
    }

    public void Dispose()
    {
    }

    protected override void Post(in Letter letter)
    {
        if (fault is null)
        {
            calendar.Add(letter);
            return;
        }

        foreach (var posted in fault(letter))
        {
            calendar.Add(posted);
        }
    }
}

/// <summary>What is posted in place of a letter. Tests plant faults with it, to show that a search can find them.</summary>
internal delegate Letter[] Fault(Letter letter);
