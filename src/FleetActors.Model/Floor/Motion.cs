namespace FleetActors.Model;

/// <summary>How long driving and gripping take.</summary>
internal sealed class Motion(RobotSettings robots, BinSettings bins)
{
    /// <summary>A straight leg from rest to rest.</summary>
    public SimTime Leg(Cell from, Cell to)
    {
        var metres = from.DistanceTo(to) * (from.Y == to.Y ? bins.LengthM : bins.WidthM);
        var (v, a) = (robots.TopSpeed, robots.Acceleration);
        return SimTime.FromSeconds(metres < v * v / a ? 2 * Math.Sqrt(metres / a) : (metres / v) + (v / a));
    }

    public SimTime Lift(int layer) => Reach(layer) + robots.Load;

    public SimTime Place(int layer) => Reach(layer) + robots.Unload;

    /// <summary>Down to a layer and back up.</summary>
    private SimTime Reach(int layer) => SimTime.FromSeconds(2 * layer * bins.HeightM / robots.LiftSpeed);
}
