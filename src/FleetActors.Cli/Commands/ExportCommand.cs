using System.CommandLine;

namespace FleetActors.Cli;

internal sealed class ExportCommand : Command, IHasExamples
{
    private readonly RunArgument run = new();
    private readonly Option<bool> events = new("--events") { Description = "Every event, in canonical order." };
    private readonly Option<bool> requests = new("--requests") { Description = "One row a request, as in requests.csv." };
    private readonly Option<bool> orders = new("--orders") { Description = "The demand, as a CSV file that run --orders reads." };

    private readonly Option<bool> shipments = new("--shipments") { Description = "One row an order, with when it was due and shipped." };
    private readonly Option<string?> format =
        new("--format") { Description = "Without it, what --out ends in; or else jsonl for events, and csv for the rest." };

    private readonly Option<string?> output =
        new("--out") { Description = "Writes this file in place of standard output.", HelpName = "FILE" };

    public ExportCommand()
        : base("export", "Writes a run's events, requests, orders or shipments from its journal.")
    {
        Add(run);
        Array.ForEach<Option>([events, requests, orders, shipments, format.AcceptOnlyFromAmong("jsonl", "csv", "parquet"), output], Add);
        SetAction(Export);
    }

    public Example[] Examples =>
    [
        new("Every event, one JSON object a line", "export runs/eight --events --out events.jsonl"),
        new("The requests, for pandas or DuckDB", "export runs/eight --requests --format parquet --out requests.parquet"),
        new("Which orders were late, and where they waited", "export runs/site --shipments --out shipments.csv"),
        new("The demand, to try it on another design with run --orders", "export runs/eight --orders --out demand.csv"),
    ];

    private string? Format(ParseResult line) => line.GetValue(format) ?? Path.GetExtension(line.GetValue(output))?.ToUpperInvariant() switch
    {
        ".PARQUET" => "parquet",
        ".CSV" => "csv",
        _ => null,
    };

    private int Export(ParseResult line)
    {
        var form = Format(line);
        var asParquet = form == "parquet";
        Option<bool>[] wanted = [.. new[] { events, requests, orders, shipments }.Where(line.GetValue)];
        Action<JournalReader, Stream> write = (wanted is [var only] ? only.Name : null, form) switch
        {
            (null, _) => throw new BadInputException("Say what to export: one of --events, --requests, --orders and --shipments."),
            ("--events", null or "jsonl") => RunExport.EventLines,
            ("--events", _) => (journal, stream) => RunExport.EventTable(journal, stream, asParquet),
            ("--orders", null or "csv") => RunExport.Orders,
            ("--orders", _) => throw new BadInputException("--orders writes only CSV. Use --format csv."),
            (var table, "jsonl") => throw new BadInputException($"{table} writes only CSV or Parquet. Use --format csv or parquet."),
            ("--requests", _) => (journal, stream) => RunExport.RequestTable(journal, stream, asParquet),
            _ => (journal, stream) => RunExport.Shipments(journal, stream, asParquet),
        };
        if (asParquet && line.GetValue(output) is null && !Console.IsOutputRedirected)
        {
            throw new BadInputException("Parquet is binary, and would garble the terminal. Add --out FILE, or redirect the output.");
        }

        using var source = run.Open(line);
        if (line.GetValue(shipments))
        {
            RunExport.RequireOrders(source);
        }

        var path = line.GetValue(output);
        using var interruption = new Interruption();
        interruption.Listen();
        try
        {
            var isWhole = path is null
                ? ExportTarget.ToStandardOutput(Console.OpenStandardOutput(), stream => write(source, stream), interruption.Token)
                : ExportTarget.ToFile(path, stream => write(source, stream), interruption.Token);
            if (isWhole && source.Ending.Outcome != Outcome.Completed)
            {
                Messages.Say($"This run did not complete. Its outcome is: {Words.Of(source.Ending.Outcome)}.");
            }

            return ExitCodes.Done;
        }
        catch (OperationCanceledException)
        {
            Messages.Say("Interrupted, so the export is incomplete." + (path is null ? "" : $" Whatever {path} held is unchanged."));
            return ExitCodes.Of(Outcome.Interrupted);
        }
    }
}
