namespace FleetActors.Model;

/// <summary>
/// Safe-interval planning between stops: best first over halts, where a step is one straight leg from rest to rest. A leg's
/// earliest departure is worked out only when the leg looks best, because most never do.
/// </summary>
/// <param name="goal">Null to find any cell.</param>
/// <param name="haste">How much the time still to go outweighs the time spent. Above 1 it trades the best route for less work.</param>
internal sealed class RouteSearch(Roads roads, View view, Visit? goal, double haste)
{
    /// <summary>A leg longer than this pays a toll unless it follows a lane's direction, which keeps long legs from meeting head on.</summary>
    private const int LongLeg = 24;

    private readonly Frontier frontier = (goal is null ? view.ToBay : view.ToVisit).Cleared();
    private readonly Openings? openings = goal is { } visit ? new Openings(roads, view, visit) : null;

    /// <summary>The first leg must not end before this, when the route will have been confirmed.</summary>
    public long FirstLegEnds { get; init; }

    /// <summary>A cell that is not to be entered again.</summary>
    public Cell? Closed { get; init; }

    /// <summary>The halts that can be reached, best first, until so many legs have been tried.</summary>
    public IEnumerable<Halt> From(Halt start, int mostLegs)
    {
        for (var halt = start; halt is not null; halt = NextHalt(ref mostLegs))
        {
            yield return halt;
            frontier.Halts[view.IndexOf(halt.At)] = halt;
            Offer(halt, 0, -1);
            Offer(halt, 0, 1);
            Offer(halt, 1, -1);
            Offer(halt, 1, 1);
        }
    }

    private void Offer(Halt from, byte axis, int sign)
    {
        var ready = from.Arrived + (from.Axis == 1 - axis ? roads.Turn : 0);
        var line = axis == 0 ? from.At.Y : from.At.X;
        var withLane = roads.IsAlone || Lanes.RunsThatWay(line, sign);
        for (var cells = 1; ; cells++)
        {
            var to = axis == 0 ? new Cell(from.At.X + (sign * cells), from.At.Y) : new Cell(from.At.X, from.At.Y + (sign * cells));
            if (!roads.Grid.Contains(to) || !view.Knows(view.IndexOf(to)) || to == Closed
                || view.KeptFrom(view.IndexOf(to), OverBin(to)) <= ready)
            {
                return;
            }

            if (view.IsStop(view.IndexOf(to)))
            {
                var time = roads.Passing(axis, cells)[cells];
                var departs = from.Before is null ? Math.Max(ready, FirstLegEnds - time) : ready;
                Enqueue(new Option(from, to, departs, time, axis, PaysToll: cells > LongLeg && !withLane));
            }
        }
    }

    private void Enqueue(Option option)
    {
        if (NewsFrom(option) is var departs && departs + roads.Clearing > option.From.FreeUntil)
        {
            return;
        }

        option = departs > option.Departs ? option with { Departs = departs, IsClear = false } : option;
        var toGo = goal is { } visit ? roads.FreeTrip(option.To, visit.At, option.Axis) : 0;
        var soonest = option.Departs + option.Takes + toGo;
        if ((openings?.FirstFrom(soonest) ?? soonest) is var arrives and < View.Never)
        {
            frontier.Options.Enqueue(option, arrives + TollAfter(option) + (long)((haste - 1) * toGo));
        }
    }

    /// <summary>The first departure that would not arrive in a safe interval which the search has reached sooner.</summary>
    private long NewsFrom(in Option option)
    {
        var arrives = option.Departs + option.Takes;
        for (var rival = frontier.Halts.GetValueOrDefault(view.IndexOf(option.To)); rival is not null; rival = rival.Rival)
        {
            if (arrives <= rival.FreeUntil && rival.Arrived + (haste < 2 && rival.Axis == 1 - option.Axis ? roads.Turn : 0) <= arrives)
            {
                return rival.FreeUntil == View.Never ? View.Never : rival.FreeUntil + roads.Clearing - option.Takes;
            }
        }

        return option.Departs;
    }

    private static long TollAfter(in Option option) => option.From.Toll + (option.PaysToll ? option.Takes / 2 : 0);

    private bool OverBin(Cell at) => goal is { TakesBin: true } visit && visit.At == at;

    private Halt? NextHalt(ref int legsLeft)
    {
        while (legsLeft-- > 0 && frontier.Options.TryDequeue(out var option, out _))
        {
            var departs = NewsFrom(option);
            var isClear = departs == option.Departs;
            departs = isClear && !option.IsClear ? EarliestDeparture(option) : departs;
            if (departs == View.Never)
            {
                continue;
            }

            if (departs > option.Departs)
            {
                Enqueue(option with { Departs = departs, IsClear = isClear });
                continue;
            }

            return Arrive(option);
        }

        return null;
    }

    private Halt Arrive(Option option)
    {
        var (cell, arrived) = (view.IndexOf(option.To), option.Departs + option.Takes);
        var freeUntil = view.FreeUntil(cell, arrived, OverBin(option.To));
        if (freeUntil < view.KeptFrom(cell, OverBin(option.To)))
        {
            // The same leg may also reach a later safe interval.
            Enqueue(option with { Departs = freeUntil - option.Takes + 1, IsClear = false });
        }

        var rival = frontier.Halts.GetValueOrDefault(cell);
        return new Halt(option.From, option.To, option.Axis, option.Departs, arrived, freeUntil, TollAfter(option)) { Rival = rival };
    }

    /// <summary>Puts the departure off past each hold in the way, until one round of the cells finds none.</summary>
    private long EarliestDeparture(Option option)
    {
        var (first, cells) = (view.IndexOf(option.From.At), option.From.At.DistanceTo(option.To));
        var (over, stride, overBin) = (roads.Passing(option.Axis, cells), (view.IndexOf(option.To) - first) / cells, OverBin(option.To));
        var departs = option.Departs;
        for (int step = cells, clear = 0; departs + over[1] <= option.From.FreeUntil; step = (step % cells) + 1)
        {
            var leaves = departs + over[Math.Min(step + 1, cells)];
            var until = view.BusyUntil(first + (step * stride), departs + over[step - 1], leaves, overBin && step == cells);
            if (until == View.Never)
            {
                break;
            }

            (departs, clear) = until == 0 ? (departs, clear + 1) : (until - over[step - 1], 0);
            if (clear == cells)
            {
                return departs;
            }
        }

        return View.Never;
    }
}
