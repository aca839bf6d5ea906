using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace Junctions.Engine;

/// <summary>
/// What a member shows and whom it trusts: any holder of a certificate from the cluster's own authority. Host names play no
/// part, since members come and go at addresses that no one knows beforehand.
/// </summary>
internal sealed class Credentials(X509Certificate2 authority, X509Certificate2 own)
{
    public const string AuthorityFile = "authority.pem";
    public const string AuthorityKeyFile = "authority.key";
    public const string MemberFile = "member.pem";
    public const string MemberKeyFile = "member.key";

    private static readonly Oid ServerUse = new("1.3.6.1.5.5.7.3.1");
    private static readonly Oid ClientUse = new("1.3.6.1.5.5.7.3.2");

    public X509Certificate2 Own => own;

    /// <exception cref="IOException">The folder does not hold a usable set.</exception>
    public static Credentials Load(string folder)
    {
        const string Remedy = "Give --tls a folder that 'junctions certs' made.";
        try
        {
            using var pair = X509Certificate2.CreateFromPemFile(Path.Combine(folder, MemberFile), Path.Combine(folder, MemberKeyFile));

            // Windows cannot use a key for TLS in the form in which PEM gives it.
            var loaded = new Credentials(
                X509CertificateLoader.LoadCertificateFromFile(Path.Combine(folder, AuthorityFile)),
                X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null));
            return loaded.Trusts(loaded.Own) ? loaded : throw new CryptographicException($"{MemberFile} is out of date, or not from {AuthorityFile}");
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            throw new IOException($"Cannot use the certificates in '{folder}': {error.Message.TrimEnd('.')}. {Remedy}", error);
        }
    }

    /// <summary>Writes a new authority and a member's certificate from it, over any that the folder holds.</summary>
    public static void Create(string folder, TimeSpan validity)
    {
        // A day's grace, for machines whose clocks are behind.
        var (from, until) = (DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow + validity);
        using var authorityKey = RSA.Create(2048);
        var request = Request($"Junctions authority {Convert.ToHexString(RandomNumberGenerator.GetBytes(4))}", authorityKey, isAuthority: true);
        using var signer = request.CreateSelfSigned(from, until);

        using var memberKey = RSA.Create(2048);
        request = Request("junctions-member", memberKey, isAuthority: false);
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension([ServerUse, ClientUse], critical: false));
        request.CertificateExtensions.Add(X509AuthorityKeyIdentifierExtension.CreateFromCertificate(signer, true, false));
        using var member = request.Create(signer, from, until, RandomNumberGenerator.GetBytes(16));

        Directory.CreateDirectory(folder);
        Write(Path.Combine(folder, AuthorityKeyFile), authorityKey.ExportPkcs8PrivateKeyPem(), secret: true);
        Write(Path.Combine(folder, MemberKeyFile), memberKey.ExportPkcs8PrivateKeyPem(), secret: true);
        Write(Path.Combine(folder, AuthorityFile), signer.ExportCertificatePem(), secret: false);
        Write(Path.Combine(folder, MemberFile), member.ExportCertificatePem(), secret: false);
    }

    public bool Trusts(X509Certificate2? certificate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(authority);
        chain.ChainPolicy.ApplicationPolicy.Add(ServerUse);
        chain.ChainPolicy.ApplicationPolicy.Add(ClientUse);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return certificate is not null && chain.Build(certificate);
    }

    private static CertificateRequest Request(string name, RSA key, bool isAuthority)
    {
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var uses = isAuthority ? X509KeyUsageFlags.KeyCertSign : X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.KeyEncipherment;
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(isAuthority, isAuthority, 0, critical: true));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(uses, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        return request;
    }

    private static void Write(string path, string pem, bool secret)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (secret && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        // A file that was only emptied would keep its old permissions.
        File.Delete(path);
        using var file = new FileStream(path, options);
        file.Write(Encoding.ASCII.GetBytes(pem + "\n"));
    }
}
