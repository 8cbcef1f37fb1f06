using System.CommandLine;

namespace FleetActors.Cli;

internal sealed class ExportCommand : Command
{
    private readonly RunArgument run = new();
    private readonly Option<bool> events = new("--events") { Description = "Every event, in canonical order." };
    private readonly Option<bool> requests = new("--requests") { Description = "One CSV row a request, as in requests.csv." };
    private readonly Option<string?> format = new("--format") { Description = "For events. Without it, jsonl." };

    private readonly Option<string?> output =
        new("--out") { Description = "Writes this file in place of standard output.", HelpName = "FILE" };

    public ExportCommand()
        : base("export", "Writes a run's events or requests from its journal.")
    {
        Add(run);
        Array.ForEach<Option>([events, requests, format.AcceptOnlyFromAmong("jsonl", "csv"), output], Add);
        SetAction(Export);
    }

    private static Stream Open(string? path) =>
        path is null ? Console.OpenStandardOutput()
        : string.IsNullOrWhiteSpace(path) || Directory.Exists(path)
            || Path.GetFileName(path).StartsWith(RunFolder.JournalName, StringComparison.OrdinalIgnoreCase)
            ? throw new BadInputException($"--out {Words.Quote(path)} is a folder or a journal. Name another file.")
        : new FileStream(path, FileMode.Create, FileAccess.Write);

    private static void WriteRequests(JournalReader journal, Stream stream)
    {
        using var csv = new RequestsCsv(stream, ScenarioLoader.FromFiles(journal.Header.Files).Scenario.Bins.Labels);
        RunFold.Replay(journal, csv.Write);
    }

    private void Export(ParseResult line)
    {
        Action<JournalReader, Stream> write = (line.GetValue(events), line.GetValue(requests), line.GetValue(format)) switch
        {
            (true, false, "csv") => (journal, stream) => EventsCsv.Write(journal.Batches(), stream),
            (true, false, _) => (journal, stream) => EventsJsonLines.Write(journal.Batches(), stream),
            (false, true, null or "csv") => WriteRequests,
            (false, true, _) => throw new BadInputException("--requests writes only CSV. Leave out --format."),
            _ => throw new BadInputException("Say what to export: either --events or --requests."),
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
