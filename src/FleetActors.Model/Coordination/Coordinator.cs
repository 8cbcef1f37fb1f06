namespace FleetActors.Model;

/// <summary>Takes in requests and reports, and hands out jobs. It has no part in the steps of a dig or a trip.</summary>
internal sealed class Coordinator : Entity
{
    private readonly World world;
    private readonly CoordinatorState state;
    private readonly Demand demand;
    private readonly Ledger ledger;
    private readonly JobQueue jobs;
    private readonly FreeRobots robots;
    private readonly BinCycle cycle;
    private readonly Dispatcher dispatcher;
    private readonly SimTime? checkPeriod;

    public Coordinator(World world, CoordinatorState state)
        : base(state)
    {
        (this.world, this.state) = (world, state);
        demand = new Demand(world.Scenario.Demand, state.Demand);
        ledger = new Ledger(world.Grid, state.Ledger);
        jobs = new JobQueue(world.Scenario.Dispatch, state.Jobs);
        robots = new FreeRobots(world, state.FreeRobots);
        var policy = Policy.For(world, ledger, state.PolicyDraws);
        checkPeriod = policy.Storage.CheckPeriod;
        cycle = new BinCycle(ledger, jobs, policy.Storage);
        dispatcher = new Dispatcher(world, ledger, jobs, robots, new WorkstationLoads(world, state.WorkstationLoads), cycle, policy.Timing);
    }

    private SimTime Duration => world.Scenario.Duration;

    public override void Handle(Message message, Outbox outbox)
    {
        switch (message)
        {
            case Freed freed: OnFreed(freed, outbox); break;
            case Done done: OnDone(done); break;
            case Dug dug: cycle.Dug(dug); break;
            case Arrival: OnArrival(outbox); break;
            case Processed processed: OnProcessed(processed, outbox); break;
            case Vacated vacated: dispatcher.Vacated(vacated.Workstation); break;
            case Check: OnCheck(outbox); break;
            case Open: OnOpen(outbox); break;
            case Wake: break;
            default: throw Unexpected(message);
        }

        dispatcher.StartJobs(outbox);
        if (outbox.Now >= Duration && !state.Finished && ledger.IsAtRest && robots.Count == world.Scenario.Robots.Count)
        {
            state.Finished = true;
            outbox.Emit(SimEvent.Finished());
        }
    }

    private void OnOpen(Outbox outbox)
    {
        for (var n = 0; n < world.Scenario.Robots.Count; n++)
        {
            robots.Add(new RobotId(n), world.StartOf(new RobotId(n)));
        }

        outbox.Remind(Duration, Wake.Up);
        AwaitArrival(outbox);
        KeepBacklog(outbox);
    }

    private void OnArrival(Outbox outbox)
    {
        TakeRequest(outbox);
        AwaitArrival(outbox);
    }

    private void AwaitArrival(Outbox outbox)
    {
        if (demand.NextArrival(outbox.Now) is var at && at < Duration)
        {
            outbox.Remind(at, new Arrival());
        }
    }

    private void KeepBacklog(Outbox outbox)
    {
        while (state.Unserved < demand.Backlog && outbox.Now < Duration && TakeRequest(outbox))
        {
        }
    }

    private bool TakeRequest(Outbox outbox)
    {
        if (demand.Take() is not var (request, bin))
        {
            return false;
        }

        state.Unserved++;
        outbox.Emit(SimEvent.Requested(request, bin));
        cycle.Requested(request, bin, outbox);
        return true;
    }

    private void OnProcessed(Processed processed, Outbox outbox)
    {
        state.Unserved--;
        KeepBacklog(outbox);
        cycle.Processed(processed.Bin, outbox);
    }

    private void OnDone(Done done)
    {
        robots.Add(done.Robot, done.At);
        if (done.Stored != BinId.None)
        {
            cycle.Stored(done.Stored);
        }
    }

    private void OnFreed(Freed freed, Outbox outbox)
    {
        ledger.Freed(freed.Stack, freed.BottomToTop);
        jobs.StackFreed(freed.Stack);

        // A check finds nothing new unless a stack has changed, so quiet periods need none.
        if (!state.CheckIsDue && checkPeriod is { } period && period * ((outbox.Now.Micros / period.Micros) + 1) is var at && at < Duration)
        {
            state.CheckIsDue = true;
            outbox.Remind(at, new Check());
        }
    }

    private void OnCheck(Outbox outbox)
    {
        state.CheckIsDue = false;
        cycle.Check(outbox);
    }
}
