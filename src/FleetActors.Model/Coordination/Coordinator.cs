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
        ledger = new Ledger(world.Grid, state.Ledger);
        jobs = new JobQueue(world.Scenario.Dispatch, state.Jobs);
        robots = new FreeRobots(world, state.FreeRobots);
        var policy = Policy.For(world, ledger, state.PolicyDraws);
        checkPeriod = policy.Storage.CheckPeriod;
        cycle = new BinCycle(ledger, jobs, policy.Storage);
        demand = new Demand(world, state.Demand, cycle.Requested);
        var workstations = new WorkstationLoads(world, state.WorkstationLoads);
        dispatcher = new Dispatcher(world, ledger, jobs, robots, workstations, cycle, policy.Timing);
    }

    private SimTime Duration => world.Scenario.Duration;

    public override void Handle(Message message, Outbox outbox)
    {
        switch (message)
        {
            case Freed freed: OnFreed(freed, outbox); break;
            case Done done: OnDone(done, outbox); break;
            case Dug dug: cycle.Dug(dug, outbox); break;
            case Arrival arrival: demand.Arrive(arrival, outbox); break;
            case Processed processed: OnProcessed(processed, outbox); break;
            case Vacated vacated: dispatcher.Vacated(vacated.Workstation); break;
            case Burst: demand.Burst(outbox); break;
            case Check: OnCheck(outbox); break;
            case Open: OnOpen(outbox); break;
            case Revise: OnRevise(outbox); break;
            case Wake: break;
            default: throw Unexpected(message);
        }

        dispatcher.StartJobs(outbox);
        if (outbox.Now >= Duration && state is { Finished: false, ReportsDue: 0 } && ledger.IsAtRest && robots.AllAreFree)
        {
            state.Finished = true;
            outbox.Emit(SimEvent.Finished());
        }
    }

    private void OnOpen(Outbox outbox)
    {
        robots.Open();
        outbox.Remind(Duration, Wake.Up);
        demand.Open(outbox);
    }

    private void OnRevise(Outbox outbox)
    {
        robots.Revise(outbox);
        jobs.Revise();
        outbox.Remind(SimTime.Max(Duration, outbox.Now), Wake.Up);
        demand.Revise(outbox);
    }

    private void OnProcessed(Processed processed, Outbox outbox)
    {
        demand.Served(outbox);
        cycle.Processed(processed.Bin, outbox);
    }

    private void OnDone(Done done, Outbox outbox)
    {
        state.ReportsDue += done.StacksFreed;
        robots.Done(done.Robot, done.At, outbox);
        if (done.Stored != BinId.None)
        {
            cycle.Stored(done.Stored);
        }
    }

    private void OnFreed(Freed freed, Outbox outbox)
    {
        state.ReportsDue--;
        ledger.Freed(freed.Stack, freed.BottomToTop);
        jobs.StackFreed(freed.Stack);

        // A check finds nothing new unless a stack has changed, so quiet periods need none.
        if (!state.CheckIsDue && checkPeriod is { } period)
        {
            state.CheckIsDue = true;
            outbox.Remind(period * ((outbox.Now.Micros / period.Micros) + 1), new Check());
        }
    }

    private void OnCheck(Outbox outbox)
    {
        state.CheckIsDue = false;
        if (outbox.Now < Duration)
        {
            cycle.Check(outbox);
        }
    }
}
