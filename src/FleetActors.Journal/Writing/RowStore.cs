using System.Text.Json;
using System.Threading.Channels;
using Akka.Actor;
using Akka.Configuration;
using Akka.Persistence.Sql;

namespace FleetActors.Journal;

/// <summary>Carries rows to the run's persistent actor, one batch at a time.</summary>
internal static class RowStore
{
    private const int RowsInBatch = 32;

    /// <summary>Ends when the channel is complete and every row is stored.</summary>
    public static async Task StoreAll(ChannelReader<Row> rows, string path)
    {
        using var file = new SqliteJournalFile(path);
        var system = ActorSystem.Create("journal", Settings(file.ConnectionString));
        try
        {
            await Carry(rows, system);
        }
        finally
        {
            await system.Terminate();
        }

        file.FoldLogIn();
    }

    private static async Task Carry(ChannelReader<Row> rows, ActorSystem system)
    {
        var stopped = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        system.EventStream.Subscribe(system.ActorOf(Props.Create<ErrorWatch>(stopped)), typeof(Akka.Event.Error));
        var recorder = system.ActorOf(Props.Create<RunRecorder>($"run-{Guid.CreateVersion7():N}", stopped), "recorder");
        while (await rows.WaitToReadAsync())
        {
            var batch = new List<Row>();
            while (batch.Count < RowsInBatch && rows.TryRead(out var row))
            {
                batch.Add(row);
            }

            await await Task.WhenAny(stopped.Task, recorder.Ask<Akka.Done>(batch.ToArray()));
        }
    }

    private static Config Settings(string connectionString)
    {
        // HOCON quotes strings as JSON does.
        var connection = $"akka.persistence.journal.sql.connection-string = \"{JsonEncodedText.Encode(connectionString)}\"";
        return ConfigurationFactory.ParseString(connection)
            .WithFallback(ConfigurationFactory.FromResource<RunRecorder>("journal.conf"))
            .WithFallback(SqlPersistence.DefaultConfiguration);
    }
}
