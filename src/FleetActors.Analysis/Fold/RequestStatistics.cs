namespace FleetActors.Analysis;

/// <summary>Totals over the served requests, which in a completed run are all of them.</summary>
internal sealed class RequestStatistics(Setup setup)
{
    public long Count { get; private set; }

    public TimeHistogram Waiting { get; } = new();

    public TimeHistogram Delivery1 { get; } = new();

    public TimeHistogram Digging { get; } = new();

    public TimeHistogram Delivery2 { get; } = new();

    public TimeHistogram Retrieval { get; } = new();

    public TimeHistogram UntilServed { get; } = new();

    public ThresholdCounts LongDigs { get; } = new();

    public ThresholdCounts LongRetrievals { get; } = new();

    /// <summary>How many requests were dug from each layer. The temporary cell is layer 0.</summary>
    public long[] ByLayer { get; } = new long[setup.Height + 1];

    /// <summary>How many requests were dug from under 0, 1, 2 ... bins.</summary>
    public long[] ByBinsAbove { get; } = new long[setup.Height + 1];

    public double TopLayerShare => Ratio.Of(ByLayer.Take(setup.Height - setup.FillLevel + 2).Sum(), Count);

    public double NothingAboveShare => Ratio.Of(ByBinsAbove[0], Count);

    public double MeanBinsAbove => Ratio.Of(ByBinsAbove.Select((requests, above) => requests * above).Sum(), Count);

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
            ByLayer[request.Layer]++;
            ByBinsAbove[request.BinsAbove]++;
        }
    }

    /// <summary>Pools another run of the same warehouse into this one.</summary>
    public void Absorb(RequestStatistics other)
    {
        Count += other.Count;
        Waiting.Absorb(other.Waiting);
        Delivery1.Absorb(other.Delivery1);
        Digging.Absorb(other.Digging);
        Delivery2.Absorb(other.Delivery2);
        Retrieval.Absorb(other.Retrieval);
        UntilServed.Absorb(other.UntilServed);
        LongDigs.Absorb(other.LongDigs);
        LongRetrievals.Absorb(other.LongRetrievals);
        Counts.Add(ByLayer, other.ByLayer);
        Counts.Add(ByBinsAbove, other.ByBinsAbove);
    }
}
