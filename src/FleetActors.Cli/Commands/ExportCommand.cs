using System.CommandLine;

namespace FleetActors.Cli;

internal sealed class ExportCommand : Command, IHasExamples
{
    private readonly RunArgument run = new();
    private readonly Option<bool> events = new("--events") { Description = "Every event, in canonical order." };
    private readonly Option<bool> requests = new("--requests") { Description = "One CSV row a request, as in requests.csv." };
    private readonly Option<bool> orders = new("--orders") { Description = "The demand, as a CSV file that run --orders reads." };
    private readonly Option<string?> format = new("--format") { Description = "For events. Without it, jsonl." };

    private readonly Option<string?> output =
        new("--out") { Description = "Writes this file in place of standard output.", HelpName = "FILE" };

    public ExportCommand()
        : base("export", "Writes a run's events, requests or orders from its journal.")
    {
        Add(run);
        Array.ForEach<Option>([events, requests, orders, format.AcceptOnlyFromAmong("jsonl", "csv"), output], Add);
        SetAction(Export);
    }

    public Example[] Examples =>
    [
        new("Every event, one JSON object a line", "export runs/eight --events --out events.jsonl"),
        new("The demand, to try it on another design with run --orders", "export runs/eight --orders --out demand.csv"),
    ];

    private static Stream Open(string? path) =>
        path is null ? Console.OpenStandardOutput()
        : string.IsNullOrWhiteSpace(path) || Directory.Exists(path)
            || Path.GetFileName(path).StartsWith(RunFolder.JournalName, StringComparison.OrdinalIgnoreCase)
            ? throw new BadInputException($"--out {Words.Quote(path)} is a folder or a journal. Name another file.")
        : new FileStream(path, FileMode.Create, FileAccess.Write);

    private static IReadOnlyList<string> Labels(JournalReader journal) =>
        ScenarioLoader.FromFiles(journal.Header.Files).Scenario.Bins.Labels;

    private static void WriteOrders(JournalReader journal, Stream stream)
    {
        using var csv = new StreamWriter(stream, leaveOpen: true);
        var arrivals = journal.Batches().SelectMany(batch => batch).Where(e => e.Kind == EventKind.Requested);
        OrderExport.Write(csv, arrivals.Select(e => new Order(e.Time, e.Bin)), Labels(journal));
    }

    private static void WriteRequests(JournalReader journal, Stream stream)
    {
        using var csv = new RequestsCsv(stream, Labels(journal));
        RunFold.Replay(journal, csv.Write);
    }

    private void Export(ParseResult line)
    {
        var choice = (line.GetValue(events), line.GetValue(requests), line.GetValue(orders), line.GetValue(format));
        Action<JournalReader, Stream> write = choice switch
        {
            (true, false, false, "csv") => (journal, stream) => EventsCsv.Write(journal.Batches(), stream),
            (true, false, false, _) => (journal, stream) => EventsJsonLines.Write(journal.Batches(), stream),
            (false, true, false, null or "csv") => WriteRequests,
            (false, false, true, null or "csv") => WriteOrders,
            (false, true, false, _) or (false, false, true, _) =>
                throw new BadInputException("--requests and --orders write only CSV. Leave out --format."),
            _ => throw new BadInputException("Say what to export: one of --events, --requests and --orders."),
        };

        using var source = run.Open(line);
        using var target = Open(line.GetValue(output));
        write(source, target);
        if (source.Ending.Outcome != Outcome.Completed)
        {
            Messages.Say($"This run did not complete. Its outcome is: {Words.Of(source.Ending.Outcome)}.");
        }
    }
}
