using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Npgsql;

namespace FleetActors.Journal;

/// <summary>A database that many runs share. Only <see cref="ConnectionString"/> holds the password.</summary>
internal sealed class PostgresDatabase
{
    /// <summary>
    /// The plugin's own table. It is created here, under a lock, because runs that start together would trip over each
    /// other. The unique key is what keeps a second writer out of a run.
    /// </summary>
    private const string CreateTable = """
        DO $$ BEGIN
          PERFORM pg_advisory_xact_lock(hashtext('fleetsim journal'));
          IF to_regclass('journal') IS NULL THEN
            CREATE TABLE IF NOT EXISTS journal (
              ordering bigserial PRIMARY KEY, created bigint NOT NULL, deleted boolean NOT NULL,
              persistence_id varchar(255) NOT NULL, sequence_number bigint NOT NULL, message bytea NOT NULL, tags text,
              manifest varchar(500), identifier integer, writer_uuid varchar(128), UNIQUE (persistence_id, sequence_number));
          END IF;
        END $$
        """;

    private readonly NpgsqlConnectionStringBuilder settings;

    private PostgresDatabase(NpgsqlConnectionStringBuilder settings) => this.settings = settings;

    /// <summary>With what suits a journal, unless the user has said otherwise.</summary>
    public string ConnectionString
    {
        get
        {
            var whole = new NpgsqlConnectionStringBuilder(settings.ConnectionString);
            whole.CommandTimeout = settings.Has("Command Timeout") ? settings.CommandTimeout : JournalStore.PatienceSeconds;

            // Npgsql tries Kerberos first, and where that is not installed it prints an error at every start.
            var lacksKerberos = OperatingSystem.IsLinux() && !NativeLibrary.TryLoad("libgssapi_krb5.so.2", out _);
            return whole.ConnectionString + (lacksKerberos && !settings.Has("GSS Encryption Mode") ? ";GSS Encryption Mode=Disable" : "");
        }
    }

    public string WithoutPassword =>
        new NpgsqlConnectionStringBuilder(settings.ConnectionString) { Password = null, SslPassword = null }.ConnectionString;

    public string Name => $"the database {settings.Database ?? settings.Username} at {settings.Host}:{settings.Port}";

    /// <param name="isRecorded">Whether a run has stored it.</param>
    /// <exception cref="FormatException">With words for the user, and none of a password.</exception>
    public static PostgresDatabase Parse(string text, bool isRecorded = false) =>
        new(PostgresAddress.Parse(text, Environment.GetEnvironmentVariable, isRecorded));

    /// <summary>Npgsql tells of contradicting keys and of unreadable certificates only as it connects.</summary>
    public static bool IsOutOfReach(Exception failure) =>
        failure is NpgsqlException or SocketException or ArgumentException or NotSupportedException or CryptographicException;

    public static string Explain(Exception failure) =>
        failure.Message + (failure.InnerException is { } cause ? $": {cause.Message}" : "")
        + (failure.Message.Contains("password", StringComparison.Ordinal)
            ? ". Give the password in PGPASSWORD, in .pgpass or with --journal."
            : "");

    public PostgresStore NewRun() => new(this, JournalStore.NewRunId());

    /// <summary>Makes sure that the database can be reached and has the table.</summary>
    public void Prepare()
    {
        try
        {
            using var source = NpgsqlDataSource.Create(ConnectionString);
            using var command = source.CreateCommand(CreateTable);
            command.ExecuteNonQuery();
        }
        catch (Exception e) when (IsOutOfReach(e))
        {
            throw new IOException($"Cannot use {Name}: {Explain(e)}");
        }
    }
}
