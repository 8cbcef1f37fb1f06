using System.Runtime.InteropServices;

namespace FleetActors.Model;

/// <summary>Carries out one job at a time, step by step, dealing with stacks and workstations by itself.</summary>
internal sealed class Robot(World world, RobotState state) : Entity(state)
{
    private readonly RobotId me = new(state.Id.Index);
    private readonly Wheels wheels = new(world, state);

    private Dig Dig => state.Dig!;

    public override void Handle(Message message, Outbox outbox)
    {
        switch (message)
        {
            case Wake when wheels.EndLeg(outbox): break;
            case Wake: return;
            case Gripped gripped: OnGripped(state.Steps.Take(), gripped, outbox); break;
            case Dig dig: OnDig(dig, outbox); break;
            case Return back: OnReturn(back, outbox); break;
            case Restore restore: OnRestore(restore, outbox); break;
            case Deploy deploy: OnDeploy(deploy, outbox); return;
            default: throw Unexpected(message);
        }

        CarryOn(outbox);
    }

    private void OnDeploy(Deploy deploy, Outbox outbox)
    {
        state.At = deploy.At;
        outbox.Emit(SimEvent.Deployed(me, state.At));
        outbox.Send(EntityId.Coordinator, new Done(me, state.At, BinId.None));
    }

    private void OnDig(Dig dig, Outbox outbox)
    {
        var isMove = dig.Request == RequestId.None;
        Accept(dig.Job, isMove ? JobKind.Reshuffle : JobKind.Retrieval, dig.Request, dig.Bin, outbox);
        state.Dig = dig;
        state.Steps.Dig(dig);
        Block(dig.Stack, outbox);
        for (var i = 0; i < dig.Spills.Length; i++)
        {
            Block(i == 0 || dig.Spills[i] != dig.Spills[i - 1] ? dig.Spills[i] : null, outbox);
        }

        Block(isMove ? dig.To : dig.Park, outbox);
    }

    private void OnReturn(Return back, Outbox outbox)
    {
        Accept(back.Job, JobKind.Return, RequestId.None, back.Bin, outbox);
        state.Steps.Return(back.Workstation, back.Stack);
        Block(back.Stack, outbox);
    }

    private void OnRestore(Restore restore, Outbox outbox)
    {
        Accept(restore.Job, JobKind.Reshuffle, RequestId.None, restore.Bin, outbox);
        state.Steps.Restore(restore.Stack, restore.Spills);
    }

    private void Accept(JobId job, JobKind kind, RequestId request, BinId bin, Outbox outbox)
    {
        Invariant.Holds(state.Job == JobId.None, "a robot has one job at a time");
        (state.Job, state.Bin) = (job, bin);
        outbox.Emit(SimEvent.Assigned(me, kind, request, bin));
    }

    private void Block(Cell? stack, Outbox outbox)
    {
        if (stack is { } at)
        {
            outbox.Send(EntityId.Stack(at), new Block(state.Job, me));
        }
    }

    private void CarryOn(Outbox outbox)
    {
        while (!state.Steps.IsEmpty)
        {
            state.Since = outbox.Now;
            if (!DoneAtOnce(state.Steps.Current, outbox))
            {
                return;
            }

            state.Steps.Take();
        }

        outbox.Emit(SimEvent.Idle(me));
        outbox.Send(EntityId.Coordinator, new Done(me, state.At, state.Stored));
        (state.Job, state.Bin, state.Stored, state.Dig) = (JobId.None, BinId.None, BinId.None, null);
    }

    /// <summary>Begins a step. One that takes time stays current until its answer comes.</summary>
    private bool DoneAtOnce(Step step, Outbox outbox)
    {
        switch (step.Kind)
        {
            case StepKind.Drive:
                return !wheels.SetOut(outbox);
            case StepKind.Uncover or StepKind.Lift:
                outbox.Send(EntityId.Stack(step.At), new Lift(state.Job, me, outbox.Now));
                return false;
            case StepKind.Place:
                outbox.Send(EntityId.Stack(step.At), new Place(state.Job, me, outbox.Now, state.Load));
                return false;
            case StepKind.Release:
                outbox.Send(EntityId.Workstation(step.At), new Release(me, outbox.Now, state.Load, Dig.Request));
                return false;
            case StepKind.Collect:
                outbox.Send(EntityId.Workstation(step.At), new Collect(me, outbox.Now, state.Bin));
                return false;
            case StepKind.Free:
                outbox.Send(EntityId.Stack(step.At), new Free(state.Job));
                return true;
            case StepKind.StartDigging:
                state.DiggingSince = outbox.Now;
                return true;
            default:
                EndDigging(outbox);
                return true;
        }
    }

    private void OnGripped(Step step, Gripped gripped, Outbox outbox)
    {
        var (bin, layer) = gripped;
        var takes = step.Kind is StepKind.Uncover or StepKind.Lift or StepKind.Collect;
        Invariant.Holds(state.At == step.At && state.Load == (takes ? BinId.None : bin), "a robot grips one bin, from above");
        state.Load = takes ? bin : BinId.None;
        var why = step.Kind == StepKind.Uncover && bin != state.Bin ? Handling.Spill : step.Why;
        outbox.Emit(step.Kind switch
        {
            StepKind.Release => SimEvent.Released(me, Dig.Request, bin, step.At, state.Since),
            StepKind.Collect => SimEvent.Collected(me, bin, step.At, state.Since),
            _ => SimEvent.Handled(takes ? EventKind.Lifted : EventKind.Placed, me, bin, step.At, layer, why, state.Since),
        });
        if (step.Kind == StepKind.Uncover)
        {
            OnUncovered(bin, layer);
        }
        else if (step is { Kind: StepKind.Place, Why: Handling.Target })
        {
            state.Stored = bin;
        }
    }

    private void OnUncovered(BinId bin, int layer)
    {
        if (bin != Dig.Bin)
        {
            Invariant.Holds(state.Spills.Count < Dig.Spills.Length, "a dig has room for every bin above its target");
            state.Spills.Add(Dig.Spills[state.Spills.Count]);
            state.Steps.Spill(Dig.Stack, state.Spills[^1]);
            return;
        }

        state.TargetLayer = layer;
        if (Dig.Park is { } park)
        {
            state.Steps.ParkAndRestore(park, Dig.Stack, CollectionsMarshal.AsSpan(state.Spills));
        }
        else if (state.Spills.Count == 0)
        {
            state.Steps.Restore(Dig.Stack, []);
        }
    }

    private void EndDigging(Outbox outbox)
    {
        if (Dig.Request != RequestId.None)
        {
            outbox.Emit(SimEvent.Dug(me, Dig.Request, Dig.Bin, Dig.Stack, state.TargetLayer, state.Spills.Count, state.DiggingSince));
        }

        outbox.Send(EntityId.Coordinator, new Dug(state.Job, Dig.Bin, Dig.Stack, Dig.Park is null ? [.. state.Spills] : []));
        state.Spills.Clear();
    }
}
