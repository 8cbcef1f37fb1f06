namespace FleetActors.Analysis;

internal struct FloorStack
{
    public StackRole Role;

    /// <summary>The robot whose job blocked the stack. Another robot may do the restore that frees it.</summary>
    public RobotId? BlockedBy;
    public int BinCount;
}

/// <summary>Every stack's bins in one array, because a large grid has millions of them.</summary>
internal sealed class FloorStacks(Grid grid)
{
    // Each stack has a temporary cell above its normal ones.
    private readonly int slotsOfStack = grid.Height + 1;
    private readonly BinId[] slots = new BinId[grid.CellCount * (grid.Height + 1)];
    private readonly FloorStack[] stacks = new FloorStack[grid.CellCount];

    /// <summary>By x, then y.</summary>
    public IReadOnlyList<Cell> Cells => grid.Stacks;

    public ref FloorStack this[Cell at] => ref stacks[grid.IndexOf(at)];

    public bool Has(Cell at) => grid.KindOf(at) == CellKind.Stack;

    /// <summary>Bottom to top.</summary>
    public ReadOnlySpan<BinId> BinsAt(Cell at) => slots.AsSpan(grid.IndexOf(at) * slotsOfStack, this[at].BinCount);

    public void Place(Cell at, BinId bin)
    {
        ref var count = ref this[at].BinCount;
        Invariant.Holds(count < slotsOfStack, "a stack has one temporary cell");
        slots[(grid.IndexOf(at) * slotsOfStack) + count++] = bin;
    }

    public void Lift(Cell at, BinId bin)
    {
        Invariant.Holds(BinsAt(at) is [.., var top] && top == bin, "only the top bin is lifted");
        this[at].BinCount--;
    }
}
