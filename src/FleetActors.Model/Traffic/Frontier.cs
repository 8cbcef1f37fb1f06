namespace FleetActors.Model;

/// <summary>A robot at rest in a safe interval of a cell. Times are those of the <see cref="View"/>.</summary>
/// <param name="Axis">Of the leg that brought it here, or -1 at the start of a trip.</param>
/// <param name="Toll">What the way here counts for beyond its time.</param>
internal sealed record Halt(Halt? Before, Cell At, int Axis, long Departed, long Arrived, long FreeUntil, long Toll = 0)
{
    /// <summary>The halt that the search had last found on the same cell.</summary>
    public Halt? Rival { get; set; }
}

/// <summary>A leg that the search may take.</summary>
/// <param name="IsClear">Whether the departure is known to be possible, and not only the earliest conceivable.</param>
internal readonly record struct Option(Halt From, Cell To, long Departs, long Takes, byte Axis, bool PaysToll, bool IsClear = false);

/// <summary>A search's working memory, which is reused because it can be large.</summary>
internal sealed class Frontier
{
    private const int MostKept = 2000;

    public PriorityQueue<Option, long> Options { get; } = new();

    public Dictionary<int, Halt> Halts { get; private set; } = [];

    public Frontier Cleared()
    {
        Options.Clear();
        Halts = Halts.Count > MostKept ? [] : Halts;
        Halts.Clear();
        return this;
    }
}
