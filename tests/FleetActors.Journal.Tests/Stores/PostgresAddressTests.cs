using Npgsql;

namespace FleetActors.Journal.Tests;

public class PostgresAddressTests
{
    [Theory]
    [InlineData("Host=db;Port=6543;Database=my runs;Username=ann;Password=\"p@ss; 'x\";SSL Mode=VerifyFull;Timeout=7")]
    [InlineData("host=db; port=6543; database=my runs; username=ann; password=\"p@ss; 'x\"; sslmode=verifyfull; timeout=7")]
    [InlineData(@"host=db port = 6543 dbname='my runs' user=ann password='p@ss; \'x' sslmode=verify-full connect_timeout=7")]
    [InlineData("postgresql://ann:p%40ss%3B%20'x@db:6543/my%20runs?sslmode=verify-full&connect_timeout=7")]
    [InlineData("postgres://?host=db&port=6543&dbname=my%20runs&user=ann&password=p%40ss%3B%20'x&sslrootcert=system&connect_timeout=7")]
    [InlineData(@"password=p@ss;\ 'x", "", "PGHOST=db", "PGPORT=6543")]
    public void Every_form_means_what_it_means_to_psql(string text, params string[] variables)
    {
        var read = variables is [] ? Parse(text, "PGPORT=1", "PGSSLMODE=disable") : Parse($"user=ann {text}",
            [.. variables, "PGDATABASE=my runs", "PGSSLMODE=verify-full", "PGCONNECT_TIMEOUT=7"]);

        Assert.Equal(("db", 6543, "my runs", "ann", "p@ss; 'x"), (read.Host, read.Port, read.Database, read.Username, read.Password));
        Assert.Equal((SslMode.VerifyFull, 7), (read.SslMode, read.Timeout));
    }

    [Theory]
    [InlineData("postgres://a:1,b:2/runs", "a:1,b:2")]
    [InlineData("postgres://[::1]:5432/runs", "::1")]
    [InlineData("postgres://%2Fvar%2Frun%2Fpostgresql/runs", "/var/run/postgresql")]
    [InlineData("postgres://db/runs?user=ann@db", "db")]
    [InlineData("Host=db", "db")]
    public void A_host_can_be_several_or_a_socket(string text, string host) => Assert.Equal(host, Parse(text).Host);

    [Fact]
    public void A_recorded_address_stays_where_it_is_and_still_obeys_the_rules_for_encryption()
    {
        var read = PostgresAddress.Parse("Host=db", Lookup("PGPORT=1", "PGSSLMODE=verify-ca", "PGGSSENCMODE=disable"), isRecorded: true);

        Assert.Equal((5432, SslMode.VerifyCA, GssEncryptionMode.Disable), (read.Port, read.SslMode, read.GssEncryptionMode));
    }

    [Fact]
    public void With_an_authority_require_checks_the_certificate() =>
        Assert.Equal(SslMode.VerifyCA, Parse("host=db sslmode=require", "PGSSLROOTCERT=root.crt").SslMode);

    [Theory]
    [InlineData("postgres://ann:hunter2@db/runs?sslmod=require", "The key 'sslmod' is not known")]
    [InlineData("host=db service=x password=hunter2", "The key 'service' is not known")]
    [InlineData("host=db password=my hunter2=x", "A key after the password is not known")]
    [InlineData("Host=db;Password=my;hunter2=x", "A key after the password is not known")]
    [InlineData("host=db password=my hunter2", "Quote a password")]
    [InlineData("postgres://ann:my@hunter2=@db/runs", "percent-encode")]
    [InlineData("postgres://ann:1?hunter2=x@db/runs", "percent-encode")]
    [InlineData("host=db port=hunter2", "The key 'port' has a value that it cannot take")]
    [InlineData("dbname=runs", "It names no host")]
    [InlineData("host=db", "The variable PGSSLMODE has a value that it cannot take", "PGSSLMODE=verify")]
    public void A_mistake_is_named_and_no_password_shown(string text, string message, params string[] variables)
    {
        var refusal = Assert.Throws<FormatException>(() => Parse(text, variables)).Message;

        Assert.Contains(message, refusal);
        Assert.DoesNotContain("hunter2", refusal);
    }

    [Fact]
    public void A_command_may_take_ten_minutes_unless_the_user_says_otherwise()
    {
        int Timeout(string text) => new NpgsqlConnectionStringBuilder(PostgresDatabase.Parse(text).ConnectionString).CommandTimeout;

        Assert.Equal([600, 5], [Timeout("Host=db"), Timeout("Host=db;CommandTimeout=5")]);
    }

    private static NpgsqlConnectionStringBuilder Parse(string text, params string[] variables) =>
        PostgresAddress.Parse(text, Lookup(variables), isRecorded: false);

    private static Func<string, string?> Lookup(params string[] variables) =>
        name => variables.Select(variable => variable.Split('=')).FirstOrDefault(pair => pair[0] == name)?[1];
}
