namespace FleetActors;

/// <summary>The figures of a completed run. Means and percentiles are over all requests.</summary>
public sealed class SimulationResult
{
    private readonly Summary summary;

    internal SimulationResult(Summary summary) => this.summary = summary;

    /// <summary>A hash of the events. Equal digests mean the same run.</summary>
    public string Digest => summary.Digest;

    public long Requests => summary.Requests.Served;

    public double MeanDiggingSeconds => summary.DiggingS.Mean;

    public double MeanRetrievalSeconds => summary.RetrievalS.Mean;

    public double P95RetrievalSeconds => summary.RetrievalS.P95;

    /// <summary>Every figure, as in a run folder's summary.json.</summary>
    public string ToJson() => SummaryJson.Of(summary);
}
