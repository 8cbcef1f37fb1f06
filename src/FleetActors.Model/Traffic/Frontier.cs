namespace FleetActors.Model;

/// <summary>A robot at rest in a safe interval of a cell. Times are those of the <see cref="View"/>.</summary>
/// <param name="Axis">Of the leg that brought it here, or -1 at the start of a trip.</param>
/// <param name="Toll">What the way here counts for beyond its time.</param>
internal sealed record Halt(Halt? Before, Cell At, int Axis, long Departed, long Arrived, long FreeUntil, long Toll = 0)
{
    /// <summary>The number of the halt that the search had last found on the same cell, or 0.</summary>
    public int Rival { get; init; }
}

/// <summary>A leg that the search may take.</summary>
/// <param name="From">The number of a halt.</param>
/// <param name="IsClear">Whether the departure is known to be possible, and not only the earliest conceivable.</param>
internal readonly record struct Candidate(long Departs, int From, Cell To, byte Axis, bool PaysToll, bool IsClear = false);

/// <summary>A search's working memory, which is reused because it can be large.</summary>
internal sealed class Frontier
{
    private readonly List<Halt> halts = [];
    private readonly List<int> cells = [];
    private int[] lastOn = [];

    public PriorityQueue<Candidate, long> Options { get; } = new();

    /// <summary>Halts are numbered from 1.</summary>
    public Halt this[int number] => halts[number - 1];

    /// <summary>The number of the last halt that was found on a cell, or 0.</summary>
    public int LastOn(int cell) => lastOn[cell];

    public int Add(Halt halt, int cell)
    {
        halts.Add(halt);
        cells.Add(cell);
        return lastOn[cell] = halts.Count;
    }

    public Frontier ClearedFor(Grid grid)
    {
        cells.ForEach(cell => lastOn[cell] = 0);
        cells.Clear();
        halts.Clear();
        Options.Clear();
        lastOn = lastOn.Length < grid.CellCount ? new int[grid.CellCount] : lastOn;
        return this;
    }
}
