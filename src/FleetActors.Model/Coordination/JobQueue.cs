namespace FleetActors.Model;

/// <param name="From">The stack to dig in or to restore, or the workstation to collect from.</param>
/// <param name="Spilled">Set only for a restore.</param>
/// <param name="Line">The workstations' line that the job last stood in.</param>
[MemoryPackable]
internal sealed partial record Job(JobId Id, JobKind Kind, BinId Bin, Cell From, Spilled? Spilled = null, Cell Line = default);

/// <summary>The dug-up bins of a dig, which still blocks their stacks. The last goes back first.</summary>
/// <param name="Left">So many of the first ones are to stay out.</param>
/// <param name="IsFresh">Whether the stack is still as the dig left it, so that another could go on from there.</param>
[MemoryPackable]
internal sealed partial record Spilled(JobId Dig, Spill[] Spills, int Left = 0, bool IsFresh = false);

[MemoryPackable]
internal sealed partial class JobQueueState
{
    public long Issued { get; set; }

    /// <summary>One queue for each kind of job.</summary>
    public PriorityQueue<Job, long>[] Ready { get; set; } = [new(), new(), new()];

    public Dictionary<Cell, List<Job>> AwaitingStack { get; set; } = [];

    public Dictionary<Cell, PriorityQueue<Job, long>> AwaitingWorkstation { get; set; } = [];

    public List<Job> AwaitingRoom { get; set; } = [];
}

/// <summary>
/// Jobs without a robot, by rank and then seniority. One that cannot start is set aside under what it waits for, so it
/// holds up no other job and is not looked at again until that changes.
/// </summary>
internal sealed class JobQueue(DispatchSettings dispatch, JobQueueState state)
{
    private readonly PriorityQueue<Job, long>[] byRank = [.. dispatch.Priority.Select(kind => state.Ready[(int)kind])];

    public JobId NextId() => new(++state.Issued);

    public void Add(Job job) => state.Ready[(int)job.Kind].Enqueue(job, job.Id.Value);

    public Job? Take()
    {
        foreach (var queue in byRank)
        {
            if (queue.Count > 0)
            {
                return queue.Dequeue();
            }
        }

        // With no ranks, the oldest job of any kind.
        return byRank.Length > 0 ? null : state.Ready.Where(queue => queue.Count > 0).MinBy(queue => queue.Peek().Id.Value)?.Dequeue();
    }

    /// <summary>Whether any job has been set aside that this stack could help to start.</summary>
    public bool IsAwaited(Cell stack) => state.AwaitingRoom.Count > 0 || state.AwaitingStack.ContainsKey(stack);

    public void AwaitStack(Job job, Cell stack) => state.AwaitingStack.ListAt(stack).Add(job);

    public void AwaitRoom(Job job) => state.AwaitingRoom.Add(job);

    public void AwaitWorkstation(Job job, Cell line)
    {
        if (!state.AwaitingWorkstation.TryGetValue(line, out var jobs))
        {
            state.AwaitingWorkstation[line] = jobs = new PriorityQueue<Job, long>();
        }

        jobs.Enqueue(job with { Line = line }, job.Id.Value);
    }

    public void StackFreed(Cell stack)
    {
        if (state.AwaitingStack.Remove(stack, out var jobs))
        {
            jobs.ForEach(Add);
        }

        if (state.AwaitingRoom.Count > 0)
        {
            state.AwaitingRoom.ForEach(Add);
            state.AwaitingRoom.Clear();
        }
    }

    /// <summary>After a fork, workstations may take more bins, or be chosen differently.</summary>
    public void Revise()
    {
        foreach (var (job, _) in state.AwaitingWorkstation.Values.SelectMany(line => line.UnorderedItems))
        {
            Add(job);
        }

        state.AwaitingWorkstation.Clear();
    }

    /// <summary>Brings back only the oldest job, because an overloaded workstation's line has no end.</summary>
    public void WorkstationHasRoom(Cell line)
    {
        if (state.AwaitingWorkstation.TryGetValue(line, out var jobs) && jobs.TryDequeue(out var oldest, out _))
        {
            Add(oldest);
        }
    }
}
