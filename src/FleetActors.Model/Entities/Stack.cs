namespace FleetActors.Model;

[MemoryPackable]
internal sealed partial class StackState : EntityState
{
    /// <summary>Bottom to top.</summary>
    public required List<BinId> Bins { get; init; }

    public JobId BlockedBy { get; set; }
}

/// <summary>A column of bins. It serves only the job that blocks it, and it alone knows which bin is on top.</summary>
internal sealed class Stack(World world, StackState state) : Entity(state)
{
    private Cell At => state.Id.Cell;

    private int TopLayer => world.Grid.Height + 1 - state.Bins.Count;

    public override void Handle(Message message, Outbox outbox)
    {
        switch (message)
        {
            case Lift lift: OnLift(lift, outbox); break;
            case Place place: OnPlace(place, outbox); break;
            case Block block: OnBlock(block, outbox); break;
            case Free free: OnFree(free, outbox); break;
            default: throw Unexpected(message);
        }
    }

    private void OnBlock(Block block, Outbox outbox)
    {
        Invariant.Holds(state.BlockedBy == JobId.None, "one job blocks a stack at a time");
        state.BlockedBy = block.Job;
        outbox.Emit(SimEvent.Blocked(At, block.Robot));
    }

    private void OnLift(Lift lift, Outbox outbox)
    {
        Invariant.Holds(state.BlockedBy == lift.Job, "only the job that blocks a stack lifts from it");
        Invariant.Holds(state.Bins.Count > 0, "nothing is lifted from an empty stack");
        outbox.Send(EntityId.Robot(lift.Robot), new Gripped(state.Bins[^1], TopLayer), lift.Start + world.Motion.Lift(TopLayer));
        state.Bins.RemoveAt(state.Bins.Count - 1);
    }

    private void OnPlace(Place place, Outbox outbox)
    {
        Invariant.Holds(state.BlockedBy == place.Job, "only the job that blocks a stack places on it");
        state.Bins.Add(place.Bin);
        Invariant.Holds(TopLayer >= 0, "a stack has one temporary cell");
        outbox.Send(EntityId.Robot(place.Robot), new Gripped(place.Bin, TopLayer), place.Start + world.Motion.Place(TopLayer));
    }

    private void OnFree(Free free, Outbox outbox)
    {
        Invariant.Holds(state.BlockedBy == free.Job, "only the job that blocks a stack frees it");
        Invariant.Holds(TopLayer >= 1, "a stack is freed with its temporary cell empty");
        state.BlockedBy = JobId.None;
        outbox.Emit(SimEvent.Freed(At));
        outbox.Send(EntityId.Coordinator, new Freed(At, [.. state.Bins]));
    }
}
