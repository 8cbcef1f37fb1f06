namespace FleetActors.Analysis;

/// <summary>requests.csv: one row a request. What is unknown or does not apply is left empty.</summary>
internal sealed class RequestsCsv : IDisposable
{
    private static readonly string[] Columns =
    [
        "request", "bin", "sku", "already_out", "requested_s", "waiting_s", "delivery1_s", "digging_s", "delivery2_s",
        "retrieval_s", "served_s", "robot", "stack_x", "stack_y", "layer", "bins_above", "workstation_x", "workstation_y",
    ];

    private readonly CsvOutput csv;
    private readonly IReadOnlyList<string> labels;

    /// <param name="labels">The SKU of each bin, from bin 1 on.</param>
    public RequestsCsv(Stream stream, IReadOnlyList<string> labels)
    {
        (csv, this.labels) = (new CsvOutput(stream), labels);
        csv.Row(Columns);
    }

    public void Write(in RequestRecord request)
    {
        csv.Number(request.Id.Value);
        csv.Number(request.Bin.Value);
        csv.Text(request.Bin.Value <= labels.Count ? labels[request.Bin.Value - 1] : "");
        csv.Flag(request.AlreadyOut);
        csv.Seconds(request.RequestedAt);

        var served = request.Stage == RequestStage.Served;
        ReadOnlySpan<SimTime> times =
            [request.Waiting, request.Delivery1, request.Digging, request.Delivery2, request.Retrieval, request.ServedAt];
        foreach (var time in times)
        {
            csv.Seconds(served ? time : null);
        }

        Numbers(served && !request.AlreadyOut,
            [request.Robot.Value, request.Stack.X, request.Stack.Y, request.Layer, request.BinsAbove]);
        Numbers(served, [request.Workstation.X, request.Workstation.Y]);
        csv.EndRow();
    }

    public void Dispose() => csv.Dispose();

    private void Numbers(bool known, ReadOnlySpan<int> numbers)
    {
        foreach (var number in numbers)
        {
            csv.Number(known ? number : null);
        }
    }
}
