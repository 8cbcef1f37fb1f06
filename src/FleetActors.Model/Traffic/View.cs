namespace FleetActors.Model;

/// <summary>
/// What a robot has seen of the tracks, laid out by cell. Times are microseconds from when it asked. Each thread reuses one,
/// and no answer depends on what it held before or on the order of the sightings.
/// </summary>
internal sealed class View
{
    public const long Never = long.MaxValue / 4;

    [ThreadStatic]
    private static View? spare;

    private Square[] squares = [];
    private Busy[] busy = new Busy[256];
    private int stamp;
    private int width;

    public Frontier ToVisit { get; } = new();

    public Frontier ToBay { get; } = new();

    public static View Of(Grid grid, Patch[] patches, List<Sighting[]> sightings)
    {
        var view = spare ??= new View();
        if (view.squares.Length < grid.CellCount || view.stamp == int.MaxValue)
        {
            (view.squares, view.stamp) = (new Square[grid.CellCount], 0);
        }

        (view.stamp, view.width) = (view.stamp + 1, grid.Width);
        Array.ForEach(patches, patch => view.Mark(grid, patch));
        var count = 1;
        foreach (var part in sightings)
        {
            Array.Resize(ref view.busy, count + part.Length > view.busy.Length ? 2 * (count + part.Length) : view.busy.Length);
            foreach (var sighting in part)
            {
                view.Add(sighting, count++);
            }
        }

        return view;
    }

    public int IndexOf(Cell at) => (at.X * width) + at.Y;

    public bool Knows(int cell) => squares[cell].Stamp == stamp;

    public bool IsStop(int cell) => squares[cell] is { InRow: true, InColumn: true };

    public bool IsWanted(int cell) => squares[cell].Wanted;

    /// <summary>From when something keeps the cell for good.</summary>
    public long KeptFrom(int cell, bool overBin) => overBin ? squares[cell].RobotFrom : Math.Min(squares[cell].RobotFrom, squares[cell].BinFrom);

    /// <summary>The end of a hold that overlaps the span, or 0 if the cell is free throughout.</summary>
    public long BusyUntil(int cell, long from, long to, bool overBin)
    {
        var until = to > KeptFrom(cell, overBin) ? Never : 0;
        for (var i = squares[cell].First; i != 0; i = busy[i].Next)
        {
            until = busy[i].From < to && from < busy[i].To ? Math.Max(until, busy[i].To) : until;
        }

        return until;
    }

    /// <summary>The end of the safe interval that holds this time.</summary>
    public long FreeUntil(int cell, long time, bool overBin)
    {
        var until = KeptFrom(cell, overBin);
        for (var i = squares[cell].First; i != 0; i = busy[i].Next)
        {
            until = busy[i].To > time ? Math.Min(until, busy[i].From) : until;
        }

        return until;
    }

    /// <summary>The safe intervals of a cell, in order.</summary>
    public List<(long From, long To)> FreeSpans(int cell, bool overBin)
    {
        List<(long From, long To)> taken = [(KeptFrom(cell, overBin), Never)], free = [];
        for (var i = squares[cell].First; i != 0; i = busy[i].Next)
        {
            taken.Add((busy[i].From, busy[i].To));
        }

        taken.Sort();
        var from = 0L;
        foreach (var span in taken)
        {
            if (span.From > from)
            {
                free.Add((from, span.From));
            }

            from = Math.Max(from, span.To);
        }

        return free;
    }

    private void Mark(Grid grid, Patch patch)
    {
        for (var x = patch.Low.X; x <= patch.High.X; x++)
        {
            for (var y = patch.Low.Y; y <= patch.High.Y; y++)
            {
                ref var square = ref squares[(x * width) + y];
                if (square.Stamp != stamp && grid.KindOf(new Cell(x, y)) != CellKind.Missing)
                {
                    square = new Square { Stamp = stamp, RobotFrom = Never, BinFrom = Never };
                }

                (square.InRow, square.InColumn) = (square.InRow || patch.IsRow, square.InColumn || patch.IsColumn);
            }
        }
    }

    private void Add(Sighting sighting, int slot)
    {
        ref var square = ref squares[IndexOf(sighting.At)];
        var from = sighting.FromMs * 1000L;
        switch (sighting)
        {
            case { FromMs: Sighting.Wanted }: square.Wanted = true; break;
            case { ToMs: Sighting.RaisedBin }: square.BinFrom = Math.Min(square.BinFrom, from); break;
            case { ToMs: Sighting.ForGood }: square.RobotFrom = Math.Min(square.RobotFrom, from); break;
            default: (busy[slot], square.First) = (new Busy(from, sighting.ToMs * 1000L, square.First), slot); break;
        }
    }

    private readonly record struct Busy(long From, long To, int Next);

    private struct Square
    {
        public long RobotFrom;
        public long BinFrom;
        public int Stamp;
        public int First;
        public bool InRow;
        public bool InColumn;
        public bool Wanted;
    }
}
