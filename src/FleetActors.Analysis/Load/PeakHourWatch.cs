using System.Text.Json.Serialization;

namespace FleetActors.Analysis;

/// <param name="LengthS">Less than an hour if the run begins or ends in it.</param>
internal sealed record PeakHour(
    double StartS, long Requests, long Presentations, double RobotUtilisation, double WorkstationUtilisation,
    [property: JsonIgnore] double LengthS = 3600)
{
    /// <summary>To follow its start in a sentence.</summary>
    public string Shortness() => LengthS < 3599 ? $", for the {NumberText.Span(LengthS)} that the run has of it" : "";
}

/// <summary>Finds the hour of the clock with the most requests, the first of equals. It keeps only that and the current one.</summary>
/// <param name="clock">The time of day at time 0.</param>
internal sealed class PeakHourWatch(int workstations, SimTime clock)
{
    private static readonly SimTime Length = SimTime.FromHours(1);

    private Hour current = new(new SimTime(-(clock.Micros % Length.Micros)));
    private Hour? peak;

    /// <summary>The fleet was as given throughout.</summary>
    public void Pass(SimTime from, SimTime until, int busy, int inService)
    {
        current.Spend(from, until, busy, inService);
        if (until >= current.From + Length)
        {
            peak = Busier();
            current = new Hour(current.From + (Length * ((until - current.From).Micros / Length.Micros)));
            current.Spend(from, until, busy, inService);
        }
    }

    public void OnRequested() => current.Requests++;

    public void OnPresented() => current.Presentations++;

    /// <summary>A pick is known only when it ends, which may be after the peak hour has.</summary>
    public void OnServed(in SimEvent e)
    {
        current.ProcessingS += current.Overlap(e.Start, e.Time);
        peak?.ProcessingS += peak.Overlap(e.Start, e.Time);
    }

    /// <summary>Null if there was no request. An hour in which the run begins or ends counts for the part that it has.</summary>
    public PeakHour? Report() => Busier() is not { } hour ? null : new(
        Math.Max(0, hour.From.Seconds), hour.Requests, hour.Presentations,
        Ratio.Of(hour.BusyS, hour.InServiceS), Ratio.Of(hour.ProcessingS, hour.TimeS * workstations), hour.TimeS);

    private Hour? Busier() => current.Requests > (peak?.Requests ?? 0) ? current : peak;

    private sealed class Hour(SimTime start)
    {
        public SimTime From => start;

        public long Requests { get; set; }

        public long Presentations { get; set; }

        public double ProcessingS { get; set; }

        public double TimeS { get; private set; }

        public double BusyS { get; private set; }

        public double InServiceS { get; private set; }

        public double Overlap(SimTime from, SimTime until) =>
            Math.Max(0, (SimTime.Min(until, start + Length) - SimTime.Max(from, start)).Seconds);

        public void Spend(SimTime from, SimTime until, int busy, int inService)
        {
            var seconds = Overlap(from, until);
            TimeS += seconds;
            BusyS += seconds * busy;
            InServiceS += seconds * inService;
        }
    }
}
