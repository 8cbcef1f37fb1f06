namespace FleetActors.Model;

/// <summary>Chooses where dug-up bins go: the nearest occupied stacks that no job has claimed.</summary>
internal sealed class SpillPlanner(World world, Ledger ledger)
{
    /// <summary>A stack for each dug-up bin, or null if the unclaimed stacks have too little room.</summary>
    /// <param name="spared">A stack that the job needs for something else.</param>
    public Cell[]? Plan(Cell stack, int bins, Cell spared)
    {
        var spills = bins == 0 ? [] : new Cell[bins];
        var planned = Fill(spills, 0, stack, spared, occupied: true);
        return Fill(spills, planned, stack, spared, occupied: false) == bins ? spills : null;
    }

    /// <summary>A stack for the target, apart from the dug-up bins so that neither buries the other.</summary>
    public Cell? Park(Cell stack, Cell[] spills) => Park(stack, spills, occupied: true) ?? Park(stack, spills, occupied: false);

    private Cell? Park(Cell stack, Cell[] spills, bool occupied)
    {
        foreach (var at in new Neighbours(world.Grid, stack))
        {
            if (IsOpen(at, occupied) && !spills.Contains(at))
            {
                return at;
            }
        }

        return null;
    }

    private int Fill(Cell[] spills, int planned, Cell stack, Cell spared, bool occupied)
    {
        for (var near = new Neighbours(world.Grid, stack); planned < spills.Length && near.MoveNext();)
        {
            if (near.Current != spared && IsOpen(near.Current, occupied))
            {
                var count = Math.Min(spills.Length - planned, world.Grid.Height + 1 - ledger.BinsIn(near.Current).Length);
                spills.AsSpan(planned, count).Fill(near.Current);
                planned += count;
            }
        }

        return planned;
    }

    /// <summary>Empty stacks are a last resort, without which a swap on a tiny grid could never start.</summary>
    private bool IsOpen(Cell at, bool occupied) =>
        !ledger.IsClaimed(at) && occupied == (ledger.BinsIn(at).Length > 0 || world.Layout.RoleOf(at) == StackRole.Occupied);
}
