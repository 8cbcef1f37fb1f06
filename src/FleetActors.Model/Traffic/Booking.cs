namespace FleetActors.Model;

/// <summary>One attempt to get a route.</summary>
[MemoryPackable]
internal sealed partial record Attempt(SimTime Since, int LegsDone, Patch[] Patches)
{
    /// <summary>Null to make way.</summary>
    public Visit? Visit { get; set; }

    public int Tracks { get; set; }

    public int AnswersDue { get; set; }

    public List<Seen> Seen { get; set; } = [];

    public Route? Proposal { get; set; }

    public bool Refused { get; set; }
}

/// <summary>A robot's side of the talk with the tracks: look, reserve, and give back what it does not use.</summary>
internal sealed class Booking(Roads roads, RobotId robot)
{
    public Attempt Look(Cell from, Visit? visit, DriverState driver, Outbox outbox)
    {
        var patches = Corridor.Of(roads, from, visit?.At ?? from, driver.Failures);
        var attempt = new Attempt(outbox.Now, driver.LegsDone, patches) { Visit = visit };
        var look = new Look(robot, from, outbox.Now, attempt.Patches);
        foreach (var track in attempt.Patches.SelectMany(roads.TracksUnder).Distinct())
        {
            outbox.Send(track, look);
            attempt.AnswersDue = ++attempt.Tracks;
        }

        return attempt;
    }

    /// <summary>How long <see cref="Reserve"/> can take.</summary>
    public SimTime TimeToReserve(Attempt attempt, bool inTurn) => roads.Hop * (inTurn ? attempt.Tracks + 1 : 2);

    /// <param name="inTurn">
    /// Whether to ask the tracks one after another, in a fixed order. That is slower, but of any routes that get in each
    /// other's way, the one furthest along is then granted.
    /// </param>
    public void Reserve(Attempt attempt, Route route, bool inTurn, Outbox outbox)
    {
        Hold[][] parts =
        [
            .. route.Holds(roads, robot, attempt.Visit).GroupBy(hold => roads.TrackOf(hold.At).Value)
                .OrderBy(part => part.Key).Select(part => part.ToArray()),
        ];
        attempt.Proposal = route;
        foreach (var chain in parts.Chunk(inTurn ? parts.Length : 1))
        {
            outbox.Send(roads.TrackOf(chain[0][0].At), new Reserve(chain));
            attempt.AnswersDue++;
        }
    }

    /// <summary>Ends the route's holds beyond so many legs at a time. Time 0 withdraws a route that was never taken.</summary>
    public void Cut(Route route, int afterLegs, SimTime at, Outbox outbox)
    {
        foreach (var cells in route.CellsAfter(afterLegs).GroupBy(roads.TrackOf))
        {
            outbox.Send(cells.Key, new Cut(robot, route.Number, at, [.. cells]));
        }
    }
}
