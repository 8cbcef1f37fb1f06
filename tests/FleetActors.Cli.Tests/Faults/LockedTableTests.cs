using FleetActors.Journal;
using Npgsql;

namespace FleetActors.Cli.Tests;

[Trait("Category", "Faults")]
public sealed class LockedTableTests : IDisposable
{
    private readonly ClusterFolder cluster = new();

    public void Dispose() => cluster.Dispose();

    /// <summary>Npgsql's own timeout is 30 s.</summary>
    [FaultFact(Needs.PostgresServer)]
    public void A_run_waits_for_a_table_that_is_locked_for_half_a_minute()
    {
        var database = Database.NewSchema();
        PostgresDatabase.Parse(database).Prepare();
        using var holder = new NpgsqlConnection(database);
        holder.Open();
        new NpgsqlCommand("BEGIN; LOCK TABLE journal IN SHARE MODE", holder).ExecuteNonQuery();
        var run = cluster.Start($"run --hours 1 --out run --journal {database}");
        using var waiters = new NpgsqlCommand("SELECT 1 FROM pg_locks WHERE relation = 'journal'::regclass AND NOT granted", holder);
        run.Until(() => waiters.ExecuteScalar() is not null, "a write that waits for the lock");

        Thread.Sleep(TimeSpan.FromSeconds(34));
        holder.Close();

        run.Succeeds();
        Assert.Equal(cluster.Result().Digest, cluster.Folder.StoredDigest("run", database));
    }
}
