using MemoryPack;

namespace FleetActors.Engine;

/// <summary>A square of the grid: the calendar of its entities, and their post.</summary>
internal sealed class Region(World world, RegionMap map, int index) : Outbox(world)
{
    private readonly Dictionary<int, IActorRef> entities = [];
    private readonly Dictionary<int, EntityState> dormant = [];
    private readonly Handover toEntity = new();

    public int Index => index;

    public Calendar Calendar { get; } = new();

    /// <summary>Messages for other regions, which the node takes after each window.</summary>
    public List<Letter> Outgoing { get; } = [];

    /// <summary>Nothing from outside can arrive before this time.</summary>
    public SimTime Horizon { get; set; }

    public Handover Handover { get; } = new();

    public long Delivered { get; private set; }

    public void RunWindow(IActorRefFactory parent)
    {
        while (Calendar.Next < Horizon)
        {
            var letter = Calendar.Take();
            Now = letter.At;
            if (!entities.TryGetValue(letter.To.Value, out var actor))
            {
                actor = Start(dormant.Remove(letter.To.Value, out var state) ? World.Revive(state) : World.Create(letter.To), parent);
            }

            toEntity.Tell(actor, letter.Message);
            Delivered++;
        }
    }

    public byte[] Save()
    {
        var save = new Save([.. dormant.Values]);
        foreach (var actor in entities.Values)
        {
            toEntity.Tell(actor, save);
        }

        return MemoryPackSerializer.Serialize(new RegionState(save.States, Calendar.Pending));
    }

    /// <summary>An entity's actor starts again only at its next message.</summary>
    public void Load(byte[] saved)
    {
        var (states, pending) = MemoryPackSerializer.Deserialize<RegionState>(saved)!;
        states.ForEach(state => dormant.Add(state.Id.Value, state));
        Array.ForEach(pending, letter => Calendar.Add(letter));
    }

    protected override void Post(in Letter letter)
    {
        if (map.HostOf(letter.To) == index)
        {
            Calendar.Add(letter);
            return;
        }

        Outgoing.Add(letter);

        // The earliest that an answer could come back.
        Horizon = SimTime.Min(Horizon, letter.At + World.Scenario.SignalLatency);
    }

    private IActorRef Start(Entity entity, IActorRefFactory parent) =>
        entities[entity.State.Id.Value] = parent.ActorOf(EntityActor.PropsFor(entity, this, toEntity), entity.State.Id.ToString());
}
