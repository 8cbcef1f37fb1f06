namespace FleetActors.Analysis;

/// <summary>The part of a run that is measured: from a time on, and before another.</summary>
internal readonly record struct Period(SimTime From, SimTime Until)
{
    public static Period Whole => new(SimTime.Zero, SimTime.Never);

    public bool Contains(SimTime time) => time >= From && time < Until;
}
