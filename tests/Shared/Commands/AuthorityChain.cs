using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace FleetActors.Testing;

/// <summary>Certificates as a company makes them: a root signs authorities, and those sign the members.</summary>
internal static class AuthorityChain
{
    /// <summary>Writes NAME.pem and NAME.key.</summary>
    /// <param name="issuer">Null for a root.</param>
    /// <param name="signer">A forger's key, in place of the issuer's.</param>
    public static X509Certificate2 Issue(
        this WorkingFolder folder, string name, X509Certificate2? issuer, bool isAuthority = false, ECDsa? signer = null)
    {
        var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(isAuthority, false, 0, critical: true));
        var generator = X509SignatureGenerator.CreateForECDsa(signer ?? issuer?.GetECDsaPrivateKey() ?? key);
        var now = DateTimeOffset.UtcNow;
        var certificate = request.Create(issuer?.SubjectName ?? request.SubjectName, generator, now.AddDays(-1), now.AddDays(1), [1]);
        File.WriteAllText(folder.PathOf($"{name}.pem"), certificate.ExportCertificatePem() + "\n");
        File.WriteAllText(folder.PathOf($"{name}.key"), key.ExportPkcs8PrivateKeyPem());
        return certificate.CopyWithPrivateKey(key);
    }
}
