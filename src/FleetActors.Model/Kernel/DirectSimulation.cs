namespace FleetActors.Model;

/// <summary>The entities in a plain loop, with no actors, regions or windows. The engine must agree with it.</summary>
internal sealed class DirectSimulation : Outbox, ISimulation
{
    private readonly Calendar calendar = new();
    private readonly Dictionary<int, Entity> entities = [];
    private bool opened;

    public DirectSimulation(Scenario scenario)
        : base(new World(scenario)) => calendar.Add(World.FirstMessage);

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

    protected override void Post(in Letter letter) => calendar.Add(letter);
}
