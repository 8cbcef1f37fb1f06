namespace FleetActors.Analysis;

/// <summary>One number about the measured period of a run. A new row here appears in every table and file of a comparison.</summary>
/// <param name="Of">Null if the period holds nothing to measure.</param>
/// <param name="HoldsInOverload">Whether it still describes a design that cannot keep up.</param>
internal sealed record Measure(string Name, Func<ReportStatistics, double?> Of, bool HoldsInOverload = false)
{
    public const string Retrieval = "retrieval_mean_s";
    public const string RetrievalP95 = "retrieval_p95_s";
    public const string Digging = "digging_mean_s";
    public const string RobotTime = "robot_s_per_request";
    public const string Throughput = "throughput_per_hour";
    public const string RobotUtilisation = "robot_utilisation";
    public const string Presentations = "presentations_per_hour";
    public const string PresentationsPerRobot = "presentations_per_robot_hour";
    public const string OnTime = "on_time_share";
    public const string LeadTime = "lead_time_mean_s";
    public const string LeadTimeP95 = "lead_time_p95_s";

    public static IReadOnlyList<Measure> All { get; } =
    [
        OfRequests(Retrieval, served => served.Retrieval.Mean),
        OfRequests(RetrievalP95, served => served.Retrieval.ToDistribution().P95),
        OfRequests("waiting_mean_s", served => served.Waiting.Mean),
        OfRequests("delivery1_mean_s", served => served.Delivery1.Mean),
        OfRequests(Digging, served => served.Digging.Mean),
        OfRequests("delivery2_mean_s", served => served.Delivery2.Mean),
        OfRequests("until_served_mean_s", served => served.UntilServed.Mean),
        OfRequests("top_layer_share", served => served.TopLayerShare),
        OfRequests("nothing_above_share", served => served.NothingAboveShare),
        OfRequests("mean_bins_above", served => served.MeanBinsAbove),
        new(RobotTime, run => Per(run.Work.DeliveryS + run.Work.GripperS, run.Work.Services())),
        new("delivery_s_per_request", run => Per(run.Work.DeliveryS, run.Work.Services())),
        new("gripper_s_per_request", run => Per(run.Work.GripperS, run.Work.Services())),
        new("traffic_lost_s_per_request", run => Per(run.Work.LostS, run.Work.Services())),
        new(Throughput, run => Per(run.Work.Services() * 3600, run.Work.TimeS), HoldsInOverload: true),
        new(RobotUtilisation, run => Share(run.Work.BusyS, run.Work.InServiceS), HoldsInOverload: true),
        new("workstation_utilisation", run => Share(run.Work.ProcessingS, run.Work.TimeS * run.Setup.Workstations.Length), true),
        .. OfThresholds("retrievals", served => served.LongRetrievals),
        .. OfThresholds("digs", served => served.LongDigs),
        new(OnTime, run => run.Orders.Count == 0 ? null : run.Orders.OnTimeShare, HoldsInOverload: true),
        new(LeadTime, run => run.Orders.Count == 0 ? null : run.Orders.LeadTime.Mean),
        new(LeadTimeP95, run => run.Orders.Count == 0 ? null : run.Orders.LeadTime.ToDistribution().P95),
        new("charging_share", run => run.Setup.Battery is null ? null : run.TimeUse.Measured.ShareOf(TimeUse.Charging), true),
        new(Presentations, run => run.Presented.PerHour, HoldsInOverload: true),
        new(PresentationsPerRobot, run => run.Presented.PerRobotHour, HoldsInOverload: true),
    ];

    private static Measure OfRequests(string name, Func<RequestStatistics, double> of) =>
        new(name, run => run.Requests.Count == 0 ? null : of(run.Requests));

    private static IEnumerable<Measure> OfThresholds(string what, Func<RequestStatistics, ThresholdCounts> counts) =>
        ThresholdCounts.Seconds.Select(seconds =>
            OfRequests($"{what}_{seconds}s_share", served => Ratio.Of(counts(served).BySeconds()[seconds], served.Count)));

    private static double? Per(double amount, double unit) => unit == 0 ? null : amount / unit;

    /// <summary>The times are differences of rounded sums, so a full share can come out a hair above 1.</summary>
    private static double? Share(double part, double whole) => Per(part, whole) is > 1 and < 1 + 1e-9 ? 1 : Per(part, whole);
}
