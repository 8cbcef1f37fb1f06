namespace FleetActors.Model;

/// <summary>A robot at rest in a safe interval of a cell. Times are those of the <see cref="View"/>.</summary>
/// <param name="Axis">Of the leg that brought it here, or -1 at the start of a trip.</param>
/// <param name="Toll">What the way here counts for beyond its time.</param>
internal sealed record Halt(Halt? Before, Cell At, int Axis, long Departed, long Arrived, long FreeUntil, long Toll = 0);

/// <summary>A leg that the search may take.</summary>
/// <param name="From">The number of a halt.</param>
/// <param name="IsClear">Whether the departure is known to be possible, and not only the earliest conceivable.</param>
internal readonly record struct Candidate(long Departs, int From, Cell To, byte Axis, bool PaysToll, bool IsClear = false);

/// <summary>A search's working memory, which is reused because it can be large.</summary>
internal sealed class Frontier
{
    private readonly List<Halt> halts = [];
    private Rival[] rivals = new Rival[64];
    private int[] lastOn = [];

    public PriorityQueue<Candidate, long> Options { get; } = new();

    /// <summary>Halts are numbered from 1.</summary>
    public Halt this[int number] => halts[number - 1];

    /// <summary>A halt that has reached the safe interval around this time by then, with time for a turn if it needs one.</summary>
    /// <returns>The end of that interval, or 0 if there is no such halt.</returns>
    public long ReachedUntil(int cell, long time, int axis, long turn)
    {
        for (var number = lastOn[cell]; number > 0; number = rivals[number].Before)
        {
            ref var rival = ref rivals[number];
            if (time <= rival.FreeUntil && rival.Arrived + (rival.Axis == 1 - axis ? turn : 0) <= time)
            {
                return rival.FreeUntil;
            }
        }

        return 0;
    }

    public int Add(Halt halt, int cell)
    {
        halts.Add(halt);
        if (halts.Count == rivals.Length)
        {
            Array.Resize(ref rivals, 2 * rivals.Length);
        }

        rivals[halts.Count] = new Rival(halt.Arrived, halt.FreeUntil, halt.Axis, cell, lastOn[cell]);
        return lastOn[cell] = halts.Count;
    }

    public Frontier ClearedFor(Grid grid)
    {
        foreach (ref var rival in rivals.AsSpan(1, halts.Count))
        {
            lastOn[rival.Cell] = 0;
        }

        halts.Clear();
        Options.Clear();
        lastOn = lastOn.Length < grid.CellCount ? new int[grid.CellCount] : lastOn;
        return this;
    }

    /// <param name="Before">The number of the halt that was last found on the same cell, or 0.</param>
    private readonly record struct Rival(long Arrived, long FreeUntil, int Axis, int Cell, int Before);
}
