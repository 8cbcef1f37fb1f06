namespace FleetActors.Analysis;

/// <summary>Totals over the served requests, which in a completed run are all of them.</summary>
internal sealed class RequestStatistics(int surfaceLayer)
{
    private long fromTopLayer;
    private long withNothingAbove;
    private long binsAbove;

    public long Count { get; private set; }

    public TimeHistogram Waiting { get; } = new();

    public TimeHistogram Delivery1 { get; } = new();

    public TimeHistogram Digging { get; } = new();

    public TimeHistogram Delivery2 { get; } = new();

    public TimeHistogram Retrieval { get; } = new();

    public TimeHistogram UntilServed { get; } = new();

    public ThresholdCounts LongDigs { get; } = new();

    public ThresholdCounts LongRetrievals { get; } = new();

    public double TopLayerShare => Ratio.Of(fromTopLayer, Count);

    public double NothingAboveShare => Ratio.Of(withNothingAbove, Count);

    public double MeanBinsAbove => Ratio.Of(binsAbove, Count);

    public void Add(in RequestRecord request)
    {
        Count++;
        Waiting.Add(request.Waiting);
        Delivery1.Add(request.Delivery1);
        Digging.Add(request.Digging);
        Delivery2.Add(request.Delivery2);
        Retrieval.Add(request.Retrieval);
        UntilServed.Add(request.ServedAt - request.RequestedAt);
        LongDigs.Add(request.Digging);
        LongRetrievals.Add(request.Retrieval);
        if (!request.AlreadyOut)
        {
            fromTopLayer += request.Layer <= surfaceLayer ? 1 : 0;
            withNothingAbove += request.BinsAbove == 0 ? 1 : 0;
            binsAbove += request.BinsAbove;
        }
    }
}
