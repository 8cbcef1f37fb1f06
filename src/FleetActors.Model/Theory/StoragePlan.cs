namespace FleetActors.Model;

/// <param name="ExpectedCost">Of one request in the optimal configuration at this level.</param>
internal sealed record LevelCost(int FillLevel, int EmptyLevel, int OccupiedStacks, double ExpectedCost);

/// <summary>The optimal bin grid configuration problem (section 4.2): which fill level costs least.</summary>
internal static class StoragePlan
{
    /// <summary>
    /// The levels that respect the reserve, leave a stack for the buffer and can spill their deepest dig, fullest first.
    /// </summary>
    public static IReadOnlyList<LevelCost> FeasibleLevels(Grid grid, BinSettings bins, double[] popularity)
    {
        var ranking = PopularityCurves.Ranking(popularity, bins.Count);
        var shareUpToRank = new double[bins.Count + 1];
        for (var rank = 0; rank < bins.Count; rank++)
        {
            shareUpToRank[rank + 1] = shareUpToRank[rank] + PopularityCurves.WeightOf(popularity, ranking[rank]);
        }

        return
        [
            .. Enumerable.Range(1, grid.Height).Reverse()
                .Where(fill => fill >= LowestFillLevel(grid, bins) && Fits(grid, bins.Count, fill))
                .Where(fill => CanSpill(grid.Height, StacksFor(bins.Count, fill), StacksFor(bins.Count, fill) * fill))
                .Select(fill => CostAt(fill, grid.Height, shareUpToRank)),
        ];
    }

    /// <summary>Of equal costs, the fullest.</summary>
    public static LevelCost Cheapest(IEnumerable<LevelCost> levels) => levels.OrderBy(level => level.ExpectedCost).First();

    /// <summary>H(1 - τ), rounded up. Decimal, because 10 × (1 - 0.7) is above 3 in binary.</summary>
    public static int LowestFillLevel(Grid grid, BinSettings bins) => (int)Math.Ceiling(grid.Height * (1 - (decimal)bins.Reserve));

    public static int StacksFor(int bins, int fillLevel) => (bins + fillLevel - 1) / fillLevel;

    public static bool Fits(Grid grid, int bins, int fillLevel) => StacksFor(bins, fillLevel) < grid.Stacks.Count;

    /// <summary>
    /// Wherever the bins stand, a dig fits if all the other bins fit on the other occupied stacks, temporary cells included.
    /// </summary>
    public static bool CanSpill(int height, int occupiedStacks, int bins) => (occupiedStacks - 1L) * (height + 1) >= bins - 1;

    private static LevelCost CostAt(int fill, int height, double[] shareUpToRank)
    {
        var bins = shareUpToRank.Length - 1;
        var stacks = StacksFor(bins, fill);
        double ShareAbove(int group) => shareUpToRank[Math.Min(bins, group * stacks)] / shareUpToRank[bins];
        var cost = Enumerable.Range(0, fill)
            .Sum(group => (ShareAbove(group + 1) - ShareAbove(group)) * RetrievalCost.Of(height - fill + group + 1, height - fill));
        return new LevelCost(fill, height - fill, stacks, cost);
    }
}
