using static FleetActors.Lab.AuditException;

namespace FleetActors.Lab;

/// <summary>Follows every bin between stacks, grippers and workstations, and every request until it is served.</summary>
internal sealed class BinAudit(Setup setup, int? capacity)
{
    private readonly Dictionary<Cell, List<int>> stacks = [];
    private readonly Dictionary<Cell, HashSet<BinId>> workstations = setup.Workstations.ToDictionary(at => at, _ => new HashSet<BinId>());
    private readonly Dictionary<RobotId, BinId> loads = [];
    private readonly Dictionary<RequestId, BinId> unserved = [];
    private readonly HashSet<Cell> blocked = [];

    public void Apply(in SimEvent e)
    {
        switch (e.Kind)
        {
            case EventKind.Stocked: stacks.Add(e.At, [.. e.Items]); break;
            case EventKind.Requested: Require(unserved.TryAdd(e.Request, e.Bin), "a request is made once", e); break;
            case EventKind.Blocked: Require(blocked.Add(e.At), "only a free stack is blocked", e); break;
            case EventKind.Freed: OnFreed(e); break;
            case EventKind.Lifted: OnLifted(e); break;
            case EventKind.Placed: OnPlaced(e); break;
            case EventKind.Released: OnReleased(e); break;
            case EventKind.Served: OnServed(e); break;
            case EventKind.Collected: OnCollected(e); break;
            case EventKind.Finished: OnFinished(e); break;
        }
    }

    private void OnFreed(in SimEvent e)
    {
        Require(Touched(e).Count <= setup.Height, "a free stack has nothing in its temporary cell", e);
        blocked.Remove(e.At);
    }

    private void OnLifted(in SimEvent e)
    {
        var stack = Touched(e);
        Require(stack.Count > 0 && stack[^1] == e.Bin.Value, "only the top bin is lifted", e);
        CheckLayer(stack, e);
        stack.RemoveAt(stack.Count - 1);
        Take(e);
    }

    private void OnPlaced(in SimEvent e)
    {
        var stack = Touched(e);
        LetGo(e);
        Require(stack.Count <= setup.Height, "a stack never overflows", e);
        stack.Add(e.Bin.Value);
        CheckLayer(stack, e);
    }

    private void OnReleased(in SimEvent e)
    {
        LetGo(e);
        var held = Workstation(e);
        held.Add(e.Bin);
        Require(held.Count <= (capacity ?? int.MaxValue), "a workstation never overflows", e);
    }

    private void OnServed(in SimEvent e)
    {
        Require(unserved.Remove(e.Request, out var wanted) && wanted == e.Bin, "a request is served once with its own bin", e);
        Require(Workstation(e).Contains(e.Bin), "a bin is served where it is", e);
    }

    private void OnCollected(in SimEvent e)
    {
        Require(Workstation(e).Remove(e.Bin), "a bin is collected where it is", e);
        Take(e);
    }

    private void OnFinished(in SimEvent e)
    {
        Require(unserved.Count == 0, "every request is served in the end", e);
        var stored = stacks.Values.SelectMany(stack => stack).Order();
        Require(stored.SequenceEqual(Enumerable.Range(1, setup.Bins)), "every bin is stored in the end", e);
        Require(blocked.Count == 0, "every stack is free in the end", e);
    }

    private void Take(in SimEvent e) => Require(loads.TryAdd(e.Robot, e.Bin), "a robot carries one bin", e);

    private void LetGo(in SimEvent e) => Require(loads.Remove(e.Robot, out var load) && load == e.Bin, "a robot sets down its own load", e);

    private void CheckLayer(List<int> stack, in SimEvent e) =>
        Require(e.Layer + stack.Count == setup.Height + 1, "the gripper reaches the top of the stack", e);

    private List<int> Touched(in SimEvent e)
    {
        Require(stacks.TryGetValue(e.At, out var stack) && blocked.Contains(e.At), "a stack is touched only while blocked", e);
        return stack;
    }

    private HashSet<BinId> Workstation(in SimEvent e)
    {
        Require(workstations.TryGetValue(e.At, out var held), "bins are handed over at workstations", e);
        return held;
    }
}
