namespace FleetActors.Model;

/// <summary>Finds a route in a view: to the visit, and from there to a cell that the robot may keep.</summary>
/// <param name="confirmed">By when the tracks will have answered, in the view's time.</param>
/// <param name="thorough">Whether to search the view to its end, not only for a bounded number of legs.</param>
internal sealed class RoutePlanner(Roads roads, View view, SimTime since, long confirmed, bool thorough)
{
    private const int LegsForRetreat = 200;

    /// <summary>With more spans of time taken than this, a careful search seldom ends within its bound.</summary>
    private const int Crowded = 500;

    /// <summary>Near the best route if that is cheap to find, or else any that is.</summary>
    private IEnumerable<(double Haste, int Legs)> Efforts()
    {
        if (view.Crowding <= Crowded)
        {
            yield return (1.1, 300);
        }

        yield return thorough ? (3, int.MaxValue) : (2, 4000);
    }

    public Route? Plan(int number, Cell from, Visit? visit)
    {
        var start = new Halt(null, from, -1, 0, 0, view.FreeUntil(view.IndexOf(from), 0, overBin: true));
        if (visit is not { } stop)
        {
            return Retreat(start, closed: from, confirmed) is { } bay ? RouteOf(number, from, null, bay) : null;
        }

        foreach (var (haste, legs) in Efforts())
        {
            var search = new RouteSearch(roads, view, stop, haste) { FirstLegEnds = confirmed };
            foreach (var halt in search.From(start, legs).Where(halt => halt.At == stop.At))
            {
                if (AfterVisit(halt, stop) is { } end)
                {
                    return RouteOf(number, from, halt, end);
                }
            }
        }

        return null;
    }

    private static IEnumerable<Halt> WayTo(Halt? last)
    {
        for (var halt = last; halt?.Before is not null; halt = halt.Before)
        {
            yield return halt;
        }
    }

    private bool MayStay(Halt halt) => halt.FreeUntil == View.Never && roads.MayKeep(halt.At) && !view.IsWanted(view.IndexOf(halt.At));

    /// <summary>The end of the retreat, which has no legs if the robot may stay.</summary>
    private Halt? AfterVisit(Halt halt, Visit visit)
    {
        var done = new Halt(null, halt.At, -1, 0, Math.Max(halt.Arrived, confirmed) + visit.Dwell.Micros, halt.FreeUntil);
        return MayStay(halt) && (!visit.LeavesBin || roads.IsAlone) ? done
            : done.Arrived >= halt.FreeUntil || (visit.LeavesBin && !MayStay(halt)) ? null
            : Retreat(done, visit.LeavesBin ? visit.At : null, 0);
    }

    private Halt? Retreat(Halt from, Cell? closed, long firstLegEnds) =>
        new RouteSearch(roads, view, null, 1) { Closed = closed, FirstLegEnds = firstLegEnds }
            .From(from, thorough ? int.MaxValue : LegsForRetreat).Skip(1).FirstOrDefault(MayStay);

    private Route RouteOf(int number, Cell from, Halt? visit, Halt end)
    {
        Leg[] legs =
        [
            .. WayTo(end).Concat(WayTo(visit)).Reverse().Select(halt => new Leg(
                halt.Before!.At, halt.At, since + new SimTime(halt.Departed), since + new SimTime(halt.Arrived),
                AfterTurn: halt.Before.Axis == 1 - halt.Axis)),
        ];
        int? toVisit = visit is null ? null : WayTo(visit).Count();
        return new Route(number, from, since, legs, toVisit, toVisit == 0 ? since + new SimTime(confirmed) : legs[0].End);
    }
}
