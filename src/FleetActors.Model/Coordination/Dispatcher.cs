namespace FleetActors.Model;

/// <summary>
/// Gives jobs to free robots. In reserve mode a job starts only once it has claimed every stack and the workstation place
/// that it needs, all at once, so a robot never waits while it holds anything. In eager mode nothing is claimed.
/// </summary>
internal sealed class Dispatcher(
    World world, Ledger ledger, JobQueue jobs, FreeRobots robots, WorkstationLoads workstations, BinCycle cycle, ReshuffleTiming timing)
{
    private readonly SpillPlanner spills = new(world, ledger);

    public void StartJobs(Outbox outbox)
    {
        while (robots.Count > 0 && jobs.Take() is { } job)
        {
            Message? order = job switch
            {
                { Kind: JobKind.Retrieval } => Retrieval(job, outbox),
                { Kind: JobKind.Return } => Return(job),
                { Spilled: { } spilled } => new Restore(spilled.Dig, job.Bin, job.From, spilled.Stacks),
                _ => Move(job),
            };
            if (order is not null)
            {
                outbox.Send(EntityId.Robot(robots.TakeFor(job.From)), order);
            }
        }
    }

    public void Vacated(Cell workstation)
    {
        workstations.Change(workstation, -1);
        jobs.WorkstationHasRoom(workstations.LineOf(workstation));
    }

    private Dig? Retrieval(Job job, Outbox outbox)
    {
        var request = ledger.Errands[job.Bin].Waiting[0].Id;
        var workstation = workstations.ChooseFor(request, job.From);
        if (!world.IsEager && workstations.IsFull(workstation))
        {
            jobs.AwaitWorkstation(job, workstations.LineOf(workstation));
            return null;
        }

        if (ClaimDig(job, request, workstation, timing == ReshuffleTiming.Immediate) is not { } dig)
        {
            // This job may have been brought back for the free place, which the next in line should now have.
            jobs.WorkstationHasRoom(workstations.LineOf(workstation));
            return null;
        }

        workstations.Change(workstation, +1);
        cycle.Retrieving(job.Bin, workstation, outbox);
        return dig;
    }

    private Dig? Move(Job job)
    {
        var to = ledger.HomeOf(job.Bin);
        if (!IsFree(to, job) || ClaimDig(job, RequestId.None, to, parks: false) is not { } dig)
        {
            return null;
        }

        Claim(to);
        return dig;
    }

    private Return? Return(Job job)
    {
        var stack = ledger.HomeOf(job.Bin);
        if (!ledger.Errands.TryGetValue(job.Bin, out var errand) || errand.Return != job.Id || !IsFree(stack, job))
        {
            return null;
        }

        errand.Phase = ErrandPhase.Homeward;
        Claim(stack);
        return new Return(job.Id, job.Bin, job.From, stack);
    }

    private Dig? ClaimDig(Job job, RequestId request, Cell to, bool parks)
    {
        if (world.IsEager)
        {
            return new Dig(job.Id, request, job.Bin, job.From, to, [], parks ? job.From : null);
        }

        if (!IsFree(job.From, job))
        {
            return null;
        }

        var bins = ledger.BinsIn(job.From);
        var place = bins.IndexOf(job.Bin);
        Invariant.Holds(place >= 0, "a bin is in the stack that the books say");
        var plan = spills.Plan(job.From, bins.Length - 1 - place, to);
        parks &= plan?.Length > 0;
        var park = parks ? spills.Park(job.From, plan!) : null;
        if (plan is null || (parks && park is null) || spills.Raised(plan, park) is not { } raised)
        {
            jobs.AwaitRoom(job);
            return null;
        }

        ledger.Raised.UnionWith(raised);
        ledger.Claim(job.From);
        ledger.Claim(park ?? job.From);
        foreach (var stack in plan)
        {
            ledger.Claim(stack);
        }

        return new Dig(job.Id, request, job.Bin, job.From, to, plan, park) { Raised = raised };
    }

    private void Claim(Cell stack)
    {
        if (!world.IsEager)
        {
            ledger.Claim(stack);
        }
    }

    /// <summary>If the stack is not free, the job is set aside until it is.</summary>
    private bool IsFree(Cell stack, Job job)
    {
        if (ledger.IsClaimed(stack))
        {
            jobs.AwaitStack(job, stack);
            return false;
        }

        return true;
    }
}
