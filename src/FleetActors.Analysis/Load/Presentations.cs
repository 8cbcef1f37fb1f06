namespace FleetActors.Analysis;

/// <summary>Visits of bins to workstations, and the time in which there was work to do.</summary>
/// <param name="RobotS">That time, for each robot in service.</param>
internal readonly record struct Presentations(long Count, double TimeS, double RobotS)
{
    public double? PerHour => TimeS > 0 ? Count * 3600 / TimeS : null;

    public double? PerRobotHour => RobotS > 0 ? Count * 3600 / RobotS : null;

    public Presentations After(double seconds, int robots) => new(Count, TimeS + seconds, RobotS + (seconds * robots));

    public Presentations Since(Presentations start) => new(Count - start.Count, TimeS - start.TimeS, RobotS - start.RobotS);
}
